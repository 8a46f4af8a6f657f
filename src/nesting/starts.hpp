// The ways to make a first sound arrangement, for the search to improve. Each way is tried by a function of its own,
// and the best result is kept.
#pragma once

#include "nesting/placing/slab_fill.hpp"
#include "nesting/workers.hpp"

namespace nestwright::nesting {

class Starts {
 public:
  // Packs the copies by their boxes, so that there is a result at once. `given` must be sound, and its unplaced copies
  // are to be placed.
  Starts(const Problem& problem, TableCache& cache, Arrangement given, Budget& budget);

  const Arrangement& best() const { return best_; }
  // The rules with which bottom-left placement gave the best result so far.
  const PlacementRules& rules() const { return rules_; }
  // Whether slabs alone may make too poor a start: sheets are odd or partly used, or the stock ran out.
  bool needs_exact_places() const;

  // Places the true shapes on slabs, in several ways. They take their first poses or, if `turning`, further ones too.
  void try_slabs(Workers& workers, bool turning);
  // The same, for the copies that a sound arrangement has left unplaced. A gain is reported as that phase.
  void try_completing(std::string_view phase, Workers& workers, const Arrangement& partial, bool turning);
  // Places the true shapes in exact contact, with each type of sheet in turn as the preferred one.
  void try_bottom_left(const Limit& limit);
  // Repeats the best fill of a sheet, for items that make up much of the job. `usable_strip` is as for a fill.
  void try_patterns(double usable_strip);

  // Keeps a sound arrangement if it is better than the best so far, and returns whether it was.
  bool keep(const Arrangement& arrangement);

 private:
  // One way to fill slabs.
  struct Way {
    PlacementRules rules;
    Choices choices;
  };

  // As `keep`, and it is recorded and reported.
  bool offer(std::string_view phase, const Arrangement& arrangement);
  std::vector<PlacementRules> rules_to_try() const;
  std::optional<std::size_t> try_ways(std::string_view phase, Workers& workers, const Arrangement& partial,
                                      const std::vector<Way>& ways, const Limit& limit);
  void try_all_rules(Workers& workers);
  void try_other_orders(Workers& workers);
  Limit slab_limit(bool essential) const;
  Choices choices(bool paired, double turning_below);

  const Problem& problem_;
  TableCache& cache_;
  Arrangement given_;
  Budget& budget_;
  Arrangement best_;
  PlacementRules rules_;
  Choices pairs_;  // for each item, ways to place two copies as one; it is empty until slabs are first tried
};

}  // namespace nestwright::nesting
