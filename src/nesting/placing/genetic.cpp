#include "nestwright/nesting/placing/genetic.hpp"

#include <future>

#include "nestwright/nesting/random.hpp"

namespace nestwright::nesting {
namespace {

struct Individual {
  Recipe recipe;
  Arrangement arrangement{};
  std::optional<Score> score{};
  Work work = 0;
};

class Population {
 public:
  Population(const Problem& problem, const Run& run, Individual ancestor)
      : problem_(problem), run_(run), random_(run.seed) {
    members_.push_back(std::move(ancestor));
    while (std::ssize(members_) < run.population) members_.push_back({mutated(members_.front().recipe)});
  }

  std::vector<Individual>& members() { return members_; }

  // The best lives on, and the better a parent the likelier it is chosen.
  void breed() {
    std::vector<Individual> next{members_.front()};
    const auto parent = [&]() -> const Recipe& {
      const double share = random_.share();
      return members_[static_cast<std::size_t>(share * share * share * static_cast<double>(members_.size()))].recipe;
    };
    while (next.size() < members_.size()) {
      const Recipe& mother = parent();
      next.push_back({mutated(crossed(mother, parent()))});
    }
    members_ = std::move(next);
  }

 private:
  bool mutates() { return random_.share() * 100 < run_.mutation_rate; }

  // Mutations lie in one stretch, since a change early in the sequence upsets all that follows.
  Recipe mutated(Recipe recipe) {
    std::vector<int>& sequence = recipe.sequence;
    const int from = random_.below(std::ssize(sequence));
    const int to = from + 1 + random_.below(std::ssize(sequence) - from);
    for (int i = from; i < to; ++i) {
      if (mutates()) std::swap(sequence[i], sequence[i + random_.below(std::ssize(sequence) - i)]);
      const std::vector<int>& poses = problem_.kind_of(sequence[i]).poses;
      if (mutates()) recipe.poses[sequence[i]] = poses[random_.below(std::ssize(poses))];
    }
    return recipe;
  }

  // The head of one, and then the other copies as the other has them.
  Recipe crossed(Recipe child, const Recipe& other) {
    child.sequence.resize(random_.below(std::ssize(child.sequence) + 1));
    std::vector<bool> taken(problem_.copies());
    for (const int copy : child.sequence) taken[copy] = true;
    for (const int copy : other.sequence) {
      if (taken[copy]) continue;
      child.sequence.push_back(copy);
      child.poses[copy] = other.poses[copy];
    }
    return child;
  }

  const Problem& problem_;
  const Run& run_;
  Random random_;
  std::vector<Individual> members_;
};

}  // namespace

Arrangement evolve(const Problem& problem, PairStore& store, const Arrangement& start, const Recipe& recipe,
                   Arrangement first, const Budget& budget, const Limit& limit) {
  if (recipe.sequence.empty()) return first;
  Individual ancestor{recipe, std::move(first)};
  ancestor.score = score_of(problem, ancestor.arrangement);
  for (int copy = 0; copy < problem.copies(); ++copy) {
    const Spot& spot = ancestor.arrangement.spots[copy];
    ancestor.recipe.poses.push_back(spot.is_placed() ? spot.pose : problem.kind_of(copy).poses.front());
  }
  Population population(problem, budget.run(), std::move(ancestor));
  std::vector<Individual>& members = population.members();
  const Limit in_time{.deadline = limit.deadline, .stop = limit.stop};
  for (Work spent = 0; !limit.is_reached(spent);) {
    population.breed();
    std::atomic<std::size_t> next = 1;
    const auto evaluate = [&] {
      for (std::size_t i = next++; i < members.size() && !in_time.is_reached(0); i = next++) {
        Placed placed = fill_bottom_left(problem, store, start, members[i].recipe, in_time);
        members[i].score = score_of(problem, placed.arrangement);
        members[i].arrangement = std::move(placed.arrangement);
        members[i].work = placed.work;
      }
    };
    std::vector<std::future<void>> helpers;
    for (int thread = 1; thread < budget.threads(); ++thread) {
      helpers.push_back(std::async(std::launch::async, evaluate));
    }
    evaluate();
    for (std::future<void>& helper : helpers) helper.get();
    for (std::size_t i = 1; i < members.size(); ++i) spent += 1 + members[i].work / budget.threads();
    std::erase_if(members, [](const Individual& member) { return !member.score; });
    std::ranges::stable_sort(members, {}, &Individual::score);
    budget.report("genetic", members.front().arrangement,
                  static_cast<double>(spent) / static_cast<double>(limit.work + (limit.work == 0 ? 1 : 0)));
  }
  return members.front().arrangement;
}

}  // namespace nestwright::nesting
