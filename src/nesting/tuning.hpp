// Every number that steers the engines, grouped by the stage that reads it. docs/engine.md says how to tune them.
//
// None of them can make a nest unsound, but nearly all change which nest a seed gives. Most were found by trial, and
// for those the comment says what is gained and what is lost by a change. Tolerances of arithmetic and facts of data
// layout are not here: they stay beside the code that depends on them.
//
// Units: "work" is the counted work of work.hpp. A "time share" is a share, from 0 to 1, of the time that is left when
// a stage begins, and matters only in a timed run. A "chance" runs from 0 to 1.
#pragma once

#include <array>
#include <chrono>
#include <cstddef>

#include "model/units.hpp"
#include "nesting/work.hpp"

namespace nestwright::nesting {

struct Tuning {
  // How long a run lasts. Without a time, the aim is under a second for a few copies, five seconds for fifty, and under
  // a minute for any job.
  struct {
    // Copies. Small jobs reach their best sooner, so the first so many copies get less work each.
    int few_copies = 10;
    // Work for each of those copies, and for each further one. More gives denser nests and a longer wait.
    double work_per_first_copy = 17e6;
    double work_per_further_copy = 25e6;
    // Work. It keeps the largest jobs under a minute.
    double most_work = 4e9;
    // Time share that is kept back for placing fillers, if the job has any.
    double filler_time = 0.1;
    // Seconds past the deadline for work without which parts would be left out. A late result beats a partial one.
    double grace_seconds = 0.3;
  } run;

  // What each step is charged, in work. The aim is that a unit takes about the same time whatever the job. These decide
  // where a counted run ends and where its threads meet.
  struct {
    Work move = 300;                  // the overhead of one move of one copy
    Work contact = 30;                // one look-up in a distance field
    Work patch = 20;                  // adding one depth raster to a cost map, apart from its rows
    Work map_row = 1;                 // one block of one row of a cost map
    Work half_plane_pair = 3;         // one corner that the refiner tries
    Work relaxed_pair = 4;            // one pair in a step of the relaxer, apart from its look-up
    Work relaxed_body = 20;           // and one copy
    Work visit = 1;                   // reading one position, overlap or weight
    int boxes_per_visit = 8;          // the search tests so many boxes in the time of one visit
    int placer_boxes_per_visit = 4;   // and the placer, which allocates a list for them, so many
    int moves_per_restocking = 20;    // drawing another mix of sheets costs as much as so many moves
    Work corner_pair = 3;             // one pair of corners in a convolution
    int convolutions_per_no_fit = 8;  // a no-fit polygon costs as much as so many convolutions, and the next two
    Work edge_pairs_per_unit = 4;     // so many pairs of edges in the union of intricate shapes cost one unit
    Work field_corner = 1500;         // for each corner: the union, and the cells that are filled later
    Work raster_cell = 4;             // making one cell of a depth raster
    Work checked_corner = 15;         // one corner in the exact test of overlap
    Work clipped_corner = 250;        // one corner in a difference of polygons
    Work box = 40;                    // placing one box
    Work free_rectangle = 8;          // and for each free rectangle of its sheet
    Work span = 4;                    // testing one span of a shape against a slab
    Work edge_pair = 5;               // testing two edges for a common line
    Work beam = 20'000;               // setting up one beam search
    Work drop = 50;                   // dropping one profile onto a skyline, apart from its feet
    Work sorted_drop = 40;            // ranking the layout that it gives
    Work outlook = 200;               // judging a skyline, apart from its columns
    Work pattern = 30;                // valuing one pattern of a pool
    Work made_span = 100;             // making one span of a shape
    Work slid_edge = 2;               // crossing one edge of a no-fit polygon with a line, to find a lattice
  } cost;

  // How parts become polygons on the grid.
  struct {
    // Share of a part's area that simplifying its outline may add. More gives fewer corners and looser contact.
    double added_area = 0.003;
    // Factor by which that share grows, again and again, while an outline is too intricate. A larger factor prepares
    // the job sooner, but may fill in more than is needed.
    double coarsening = 1.1;
    // Intricacy (see make_shape) that all orders of a job share, since the count of tables goes by the square of the
    // count of orders. More keeps finer teeth, and makes each table slower to build.
    double job_intricacy = 40e3;
    // The limits of one order's share of that intricacy.
    double least_intricacy = 2000;
    double most_intricacy = 8000;
    // Intricacy of an obstacle. It may be far higher, since obstacles need no tables with each other.
    double obstacle_intricacy = 2e5;
    // Cells of a scan across the root of a part's area. More find narrower gaps, and each scan takes longer.
    double cells_per_part = 6;
    // Cells of a scan across the largest part, at most. It bounds a depth raster when tiny parts lie beside large ones.
    double most_cells_across = 400;
    // Share of a sheet's diagonal. A sheet with an odd outline is a hole in a frame this thick, so that the shortest
    // way out of the frame leads onto the sheet. A thicker frame makes the grid coarser.
    double frame_thickness = 0.15;
  } shapes;

  // Which angles are tried for a part that may lie at any angle.
  struct {
    // Bins for each degree, in which the directions of straight edges are counted. They must be wide enough for the
    // rounding in a drawing, and narrow enough to tell slanted edges apart.
    double bins_per_degree = 50;
    // Share of the outline that must run one way, or square to it, for straight edges to decide what is square.
    double least_straight = 0.3;
    // Factor. A part is turned from how it was drawn only if that squares so many times more edge.
    double clearly_straighter = 1.5;
    // Factor. A curved part is turned only if that shrinks its box to less than this, so round parts stay as drawn.
    double clearly_smaller = 0.95;
    // Edges of the hull, the longest, that are tried for the smallest box. It bounds the time for round parts.
    std::size_t most_box_edges = 360;
    // Edges of the hull, the longest, that are also laid along the sheet. Each adds four poses and their tables.
    std::size_t long_edges = 3;
    // Share of the part's diagonal from which such an edge counts as long. A short edge is a poor base to lie on.
    double least_long_edge = 0.25;
    // Degrees. Closer orientations count as one, since a slight rotation in the search reaches the other.
    double least_degrees_apart = 2;
    // Segments at which two orientations are compared. Too few could take two shapes for one, and lose an angle.
    std::size_t likeness_samples = 100;
    // A hole counts in that comparison if it is over one part in so many of the area. Smaller ones rarely hold a part.
    double hole_area_divisor = 50;
    // Angles in a half turn that are tried for a part that fits only on a diagonal. Fewer could miss the diagonal.
    int diagonal_samples = 360;
    // Rounds in which each such angle is refined, and the factor by which the step shrinks in each. Together they reach
    // a billionth of a degree, so that a part that only just fits is still placed.
    int diagonal_refinements = 60;
    double diagonal_step_factor = 0.7;
    // Degrees between the poses that have depth rasters. The poses between borrow the nearest. Fewer degrees make scans
    // truer, and multiply the tables.
    int raster_degrees = 15;
    // Share of its box that a part must leave empty to be turned at the full rate, and the least share of that rate.
    double fully_turnable = 0.3;
    double least_turnability = 0.02;
    // Degrees between the poses of a part that turns freely. The finest is taken that keeps the job within so many
    // poses. Each divides `raster_degrees`. Only with the finest does a part also get shapes for its long edges.
    std::array<int, 4> turn_steps{1, 3, 5, 15};
    std::size_t most_fine_poses = 108'000;
  } orientations;

  // The tables of pairs of shapes.
  struct {
    // Share of a no-fit polygon's size by which its distance field reaches past it. A gap is seen only within that
    // border, and a wider border makes the cells larger.
    double field_border = 0.11;
    // Cells along a side of a distance field. It doubles at each of the counts of edges that the polygon exceeds. More
    // cells list fewer edges each, but take more memory and more time to fill.
    int least_field_side = 8;
    std::array<std::size_t, 3> field_doubles_above{12, 100, 600};
    // Bytes. Past this the search drops all tables and builds them anew, which trades time for memory.
    std::size_t most_bytes = std::size_t{600} << 20;
    // Bytes. Past this the placer's no-fit polygons are no longer kept, since it has no pause in which to drop them.
    std::size_t most_no_fit_bytes = std::size_t{400} << 20;
    // Nanoseconds that a byte of tables takes to free. A timed search ends that much earlier.
    int freeing_ns_per_byte = 1;
  } tables;

  // Which starts are tried, and how much of the budget each gets. What a start takes is lost to the search after it.
  struct {
    // Time share and work for placing in exact contact, where slabs may make a poor start, as on odd sheets.
    double placer_time = 0.2;
    double placer_work = 1e9;
    // Types of sheet that are each tried as the preferred one. Every one takes a whole placement.
    std::size_t most_preferred_types = 8;
    // Copies of an item from which pairs are tried, and patterns if it is the only item. Fewer need no such help.
    int least_paired = 4;
    // Copies, sheets that they cover by area, and share of the job's area, from which an item among others gets a
    // pattern. Only full sheets of a pattern are kept, so for less the time is wasted.
    int least_patterned = 20;
    double least_patterned_sheets = 0.6;
    double least_patterned_share = 0.2;
    // Time share for the pattern of a job's only item. An item among others gets its share of that, by area.
    double pattern_time = 0.3;
    // Sheets that the only item covers by area, above which its pattern is searched for one more copy. With less, one
    // sheet is likely to hold them all anyway.
    double least_searched_sheets = 0.5;
  } starts;

  // How the budget goes to the searches.
  struct {
    // Share of the search's work that free rotation gets on top of it. It follows the whole search at the first poses,
    // so that it can only gain.
    double turning_work = 0.5;
    // Share of a search in one slice. Shorter slices follow the gains sooner, but a method needs time to show a gain.
    double slice = 1.0 / 24;
    // Work of a long run's first slices. Later ones are that share of all that went before, until they reach `slice`.
    double first_slice = 2e8;
    double slice_growth = 0.25;
    // Share of a search, and work at most, after which copies may turn by a few degrees. That tightens a nest, but each
    // new angle needs tables.
    double fine_from = 0.5;
    double most_before_fine = 2e10;
    // Share of the stock's length that the largest copies must take by themselves to be searched alone: in the first
    // slice, where a tight frame of them helps even if they do not decide the length, and later.
    double first_deciding = 0.9;
    double deciding = 0.98;
    // Share of the copies of cutting stock. If the first focus has that many, it takes all of them at once.
    double nearly_all_large = 0.5;
    // Factor by which the other copies may lengthen the stock and still count as fitting in the gaps.
    double fits_in_gaps = 1.003;
    // Share of the copies, at most, that are searched without the others. With more, little time would be saved.
    double most_deciding = 0.85;
    // Share of the copies up to which they turn finely at once, and get so much work in each slice at any effort.
    double few_deciding = 0.1;
    Work least_work = 4'000'000;
  } stages;

  // The choice among the searches.
  struct {
    // Share of all the waste that may lie within the parts' boxes. With more, packing boxes can hardly win.
    double most_box_waste = 0.5;
    // The gain, as a share of the stock, that a saved sheet or a placed copy counts as at least.
    double leap = 0.01;
    // Share of the gain of all methods with which each is credited. More gives a losing method more slices.
    double chance = 0.15;
    // The same for the search on boxes. Where it takes part it mostly wins, but only after a long time without gain.
    double box_chance = 1.5;
    // The same for cutting stock, which gains in rare leaps, while its own best is close to the best of all.
    double cutting_stock_chance = 1.5;
    // Factor on the best's stock up to which another result counts as close.
    double close = 1.025;
    // Slices in which it must have beaten the best once to keep that share. It can be close just by copying the best.
    int trial_slices = 3;
    // Factors by which gains and counts of slices fade with each slice. Gains fade faster, since they soon dry up.
    double gain_fade = 0.7;
    double slice_fade = 0.85;
  } portfolio;

  // How a long order is divided into equal batches.
  struct {
    // Sheets that one layout fewer is worth, unless the run says otherwise.
    double layout_cost = 0.2;
    // Sheets from which an order is divided, unless the run names a cost. A shorter one is nested for material alone.
    int least_sheets = 16;
    // The waste of a nest of n sheets is taken to be waste / n + dilution * n, as a share of its material.
    double waste = 0.15;
    double dilution = 0.0004;
    // Share of the time and of the work for the batch, which is large since every gain in it is repeated.
    double batch_share = 0.85;
    // Where cutting stock can take the order: the share for a first try at batches, and the share of what is then left
    // for a first try at cutting stock. Cutting stock gets the rest, unless it was clearly worse.
    double trial_share = 0.08;
    // Share of that rest which cutting stock takes. The remainder is the time to put the small copies in.
    double cutting_stock_share = 0.985;
    // Share of its length from which a batch's last sheet counts as full, and is repeated too.
    double full = 0.98;
  } batches;

  // How the threads of the search work together.
  struct {
    // Work, or nanoseconds in a timed run, between meetings. Short rounds share results sooner, and wait more often.
    Work round = 5'000'000;
    // Work between looks at the clock and the stop token. Fewer looks cost less, and stopping takes longer.
    Work between_clock_checks = 50'000;
  } threads;

  // The outer loop of the shrink search. A step is the share of the stock's length that one attempt takes off.
  struct {
    // The first step, which is halved at each failure. Large steps gain quickly on a loose start.
    double first_step = 0.015;
    // The step at which halving ends. It is large enough to force a new arrangement, and not just a tighter one.
    double least_step = 0.005;
    // Copies. With more, the least step is smaller, since a step disturbs more of them.
    double few_copies = 30;
    // The step that is kept when a good infeasible arrangement is given back the rest. A smaller one succeeds more
    // often, and gains less.
    double salvage_step = 0.0005;
    // The last share of the budget, which goes to compression. That finds no new arrangements, but closes small gaps.
    double compression_share = 0.15;
    // The largest step of compression, as a share of the least step. It falls to nothing as the budget ends.
    double first_compression = 0.4;
    // The smallest step of all. Less is of no worth in a shop.
    double least_compression = 1e-5;
    // Strikes after which an attempt at the least step is given up. More rescue a few attempts, and allow fewer.
    int strikes = 2;
    // Chance that an attempt tries to let in an unplaced copy, while there is one. That counts above all else.
    double admitting = 0.85;
    // Chance that an attempt looks for a cheaper mix of sheets, if there are several types. The others shrink the
    // stock.
    double restocking = 0.3;
    // Infeasible arrangements that are kept. More give variety, and fewer keep the search on the promising ones.
    int pool_size = 8;
    // Share of that pool, from the best, within which a new entry is worth an attempt at the salvage step.
    double promising_share = 0.2;
    // Factor by which an entry's loss counts worse after each draw. More moves on sooner to the other entries.
    double aging = 1.05;
  } explorer;

  // The changes that an attempt starts from.
  struct {
    // Share of the copies, from the largest, that a disruption swaps. Swapping small ones changes too little.
    double swapped_share = 0.7;
    // Chance that one of the two is a copy that overlaps. That aims at the trouble, and the others give variety.
    double swap_colliding = 0.6;
    // Tries to find two copies that differ and fit each other's sheets. It bounds the time if there are none.
    int swap_tries = 50;
    // Random mixes of sheets, at most, of which the roomiest is tried. Many favour the likeliest, and few give variety.
    int most_mix_tries = 60;
    // Sheets that a mix drops, and tries to add, at most. Larger changes reach more mixes, and separate less often.
    int most_sheets_dropped = 4;
    int most_sheets_added = 12;
    // Share of the area in use that a mix must have at least. Smaller mixes would hardly ever hold the parts.
    double least_capacity = 0.8;
    // Chance that the copy to let in has the highest priority that is unplaced. The others fill what that cannot.
    double top_priority = 0.7;
    // Chance that a smaller copy of equal priority makes way for it. That succeeds more often, and gains less.
    double exchange = 0.3;
  } proposals;

  // Removing overlap, one copy at a time.
  struct {
    // Share of the smaller pose's size that is added to every depth of overlap. It makes one deep overlap cheaper than
    // many slight ones, so that the trouble gathers in a few copies.
    double base_depth = 0.05;
    // Sweeps without progress that make a strike: so many for each copy, within the two limits. More patience succeeds
    // more often, and leaves time for fewer attempts.
    double patience_per_copy = 1.43;
    double least_patience = 50;
    double most_patience = 120;
    // Factor. The loss must fall below so much of its least value to count as progress, or an attempt could creep on.
    double progress = 0.98;
    // Poses that a move scans. More find better places, and make each move slower.
    int poses_per_move = 3;
    // A scan's result is refined if its loss is at most so many times the copy's present one. A scan overstates the
    // loss, but refining takes time.
    double worth_refining = 3;
    // When a copy's recent scans found more than this multiple of its present loss, ever more scans are skipped. That
    // saves time on copies that have nowhere better to go, and misses a few chances.
    double worth_scanning = 0.5;
    // Multiple of the present loss at which a scan's result is cut off, so that one bad scan does not end all scanning.
    double hopeless = 32;
    // The weight of the latest scan in that running mean. More follows changes sooner, and is noisier.
    double recency = 0.3;
    // Chance that a scan tries an item's further poses. They rarely win, and each needs tables of its own.
    double further_poses = 0.05;
    // The same for an insertion, where an odd angle often fits a gap that no first pose does.
    double further_insertions = 0.4;
    // Chance that a move tries a slight rotation, and its largest angle in degrees. Both trade tighter fits against the
    // time for new tables.
    double rotation = 0.3;
    double widest_rotation = 8;
    // Share of a thread's work that may go into building tables before new angles must wait.
    double most_table_work = 0.4;
    // Poses and sheets that are scanned for a copy that is to be inserted. They bound the time on large jobs.
    int poses_per_insertion = 8;
    int sheets_per_insertion = 16;
    // Insertions that are tried for a copy that may overlap nothing. Each scans other cells, and so may find a gap.
    int insertion_tries = 4;
  } separator;

  // Moving many copies at once. Lengths are shares of a pose's size.
  struct {
    // How far round a copy others are looked for, and how wide a gap is measured. More follow longer moves.
    double near = 0.2;
    double reach = 0.1;
    // The gap that is aimed at. A wider one is reached sooner, but more often cannot be reached at all.
    double margin = 3e-5;
    // Share of the gradient that the first step takes. With a half, a lone pair would just come apart.
    double first_step = 0.4;
    // Tries of a step that does not gain, and the factor by which each is shorter.
    int most_tries = 4;
    double shorter_step = 0.3;
    // It gives up after so many steps in which the energy has not fallen to that share. Most layouts are truly stuck.
    int patience = 6;
    double progress = 0.85;
  } relaxer;

  // The weights of guided local search, which change after every sweep.
  struct {
    // Factors for the slightest and for the worst overlap. Higher ones leave a dead end sooner, and disturb more.
    double least_raise = 1.2;
    double most_raise = 1.5;
    // Factor for pairs that do not overlap. Nearer to 1, a dead end is remembered longer, but so is one that has gone.
    double fade = 0.95;
  } weights;

  // The two halves of a move: the coarse scan and the exact refinement.
  struct {
    // Cells that one scan covers, at most. The map then takes 8 kB, which stays in the processor's nearest cache.
    int window_cells = 4096;
    // Rows of a window on a large sheet. It is the root of the count of cells, so that the window is square.
    int window_side = 64;
    // What the typical loss becomes in the map's 16 bits. More tells small losses apart, and saturates sooner.
    double typical_cost = 2048;
    // Share of a pose's size up to which a gap makes a half-plane. Steps are up to twice as long. A longer reach sees
    // more corners, but outlines are not straight that far.
    double reach = 0.25;
    // Cells of a scan that a pose's size counts as at least, so that a tiny part can still reach the next cell.
    double least_size_in_cells = 4;
    // Steps of one refinement. The first gains most, and the next sweep goes on from the last.
    int most_steps = 3;
    // Half-planes of one step, the deepest. The time goes by their cube. A large part among tiny ones has more contacts
    // than this, and the step is checked against all of them afterwards.
    int most_half_planes = 28;
    // Cost of a unit of a step's length, as a share of that of a unit of depth. It only lets the shorter of equal steps
    // win.
    double step_cost = 1e-6;
    // Share of the longest step that is taken out of an overlap that is deeper than that. It is under 1 so that
    // rounding cannot make the step too long.
    double partial_step = 0.95;
  } move;

  // Bottom-left placement, of true shapes and of boxes.
  struct {
    // How much a unit lower counts beside a unit farther left. It is only enough to break ties.
    double lowness = 1e-6;
    // No-fit polygons that are taken from a free region at a time. Larger batches need fewer calls, but smaller ones
    // find sooner that a place is full.
    std::size_t no_fits_per_batch = 16;
    // Corners that are tried, in case rounding has put the best ones in overlap. Then the sheet counts as full.
    std::size_t most_corners = 20;
    // Sheets, the latest, on which a box is tried, and free rectangles that a sheet keeps. Both keep the time in
    // proportion to the count of copies, and lose a few small gaps.
    int open_sheets = 64;
    std::size_t most_free_rectangles = 64;
  } placer;

  // Bottom-left placement on slabs.
  struct {
    // Slabs across the root of the median copy's area. Each part wastes about one, and the time goes by their count.
    // It is lowered, as far as the second figure, to keep a job of very many copies within the third.
    double per_part = 150;
    double least_per_part = 30;
    double in_all = 3e6;
    // Steps in which a shape is moved along its own length in search of room. Fewer miss more tight pockets.
    int steps_per_shape = 40;
    // Slabs along a sheet, and across the largest shape, at most. They bound the time when some parts are tiny.
    double most_per_sheet = 40'000;
    double most_per_shape = 4000;
    // Time share and work for each placement after the first. Past them, the copies that are left go by their boxes.
    double time = 0.25;
    Work most_work = 1'500'000'000;
    // Random orders of the items that are tried, at most, and copies that they place in all.
    int most_orders = 16;
    int copies_in_orders = 1500;
    // Share by which an item's box may count as smaller in such an order. With more, large parts come too late.
    double order_noise = 0.6;
  } slabs;

  // Ruin and recreate on boxes. Values are in sheets: a box is first worth its area over that of a sheet.
  struct {
    // Share of a sheet's length by which each goal is shorter than the best. Small steps are reached more often.
    double goal_step = 0.002;
    // Sheets that a round ruins, and boxes that it takes off each, at most. Larger ruins change more, and succeed less.
    int most_ruined = 3;
    int most_taken_off = 20;
    // Sheets that are drawn, of which the emptiest is ruined. More aim at the waste, and leave full sheets as they are.
    int ruin_candidates = 2;
    // Chance that a free rectangle is overlooked ("blinks"), so that the greedy choice is not always the same.
    double blink = 0.01;
    // Share of its value that is added to a box at random, at most, when boxes are sorted. It trades the order that is
    // usually best against variety.
    double order_noise = 0.5;
    // One box in so many gets so many times that noise, so that now and then a small one goes first.
    int outlier = 8;
    // Share by which a box's value grows in each round that it is left over, until it pushes others out. More changes
    // the leftovers sooner, and gives each set of them less time.
    double value_growth = 0.0002;
    // Value of free area that lies together on one sheet, where it can take a box. It competes with placing boxes now.
    double gathering = 0.2;
    // Value, at most, by which a round may be worse and still be kept. That leads out of dead ends, and loses ground.
    double leniency = 0.0003;
    // Value. A round that has lost more is given up early, since it could hardly be kept.
    double greatest_loss = 0.05;
    // Value. Past this all values begin anew, since they no longer say anything of area.
    double greatest_value = 1e6;
    // Rounds between looks at the limit. Fewer looks cost less, and stopping takes longer.
    int rounds_between_checks = 16;
  } boxes;

  // The ejection search. A step is the share of the stock's length by which a goal is shorter than the best. In a cycle
  // every sheet has one turn.
  struct {
    // The first step and its limits. A large step offers the sheets more choice, but gains nothing until it is reached.
    double first_step = 0.0015;
    double least_step = 0.0005;
    double most_step = 0.03;
    // Cycles within which a goal counts as quickly reached, and the factors of the next step if it was and if not.
    double quick_cycles = 4;
    double larger_step = 1.3;
    double smaller_step = 0.8;
    // Cycles after which a goal is eased, and the share of its slice that is then given back.
    double stalled_cycles = 20;
    double easing = 0.3;
    // Work of a round, as a rule and at least. It grows or shrinks by the two factors until it holds so many attempts.
    // With more, a sheet of a few parts would only try the same again. With fewer, too much is lost when it ends.
    double usual_round = 4e6;
    double least_round = 2e5;
    double longer_round = 1.25;
    double shorter_round = 0.9;
    int least_attempts = 4;
    int most_attempts = 40;
    // Share of the empty part of its box that counts toward an item's value, since a hollow part is harder to place.
    double box_value = 0.2;
    // Share by which the value of an item in the pool grows in a cycle, and share of its gain that any other loses.
    // Faster growth changes the pool sooner, and gives each set of copies less time.
    double value_growth = 0.03;
    double value_fade = 0.01;
    // Factor by which a value may grow. It keeps the values of a hopeless goal finite.
    double most_growth = 1000;
    // Copies of one item, and spare copies in all, that a sheet is offered at most. It bounds the time of a turn.
    int most_offered = 20;
    // Chance that an attempt takes a spare copy, and the share of its value that it may eject. That is under 1, so that
    // no copy goes to the pool in exchange for its like.
    double spare = 0.2;
    double spare_allowance = 0.99;
    // Places that are sought for one attempt. Seeking is far cheaper than separating, so only the best one is tried.
    int insertions_per_attempt = 6;
    // Sweeps without progress before a copy is ejected: the first, each further one, and the first on a shortened
    // sheet.
    double patience = 15;
    double patience_after_ejecting = 8;
    double shortening_patience = 20;
    // Share by which the worth of ejecting a copy is raised at random, at most, so that it is not always the same one.
    double victim_noise = 0.5;
    // Chance of a ruin, the copies that it takes off, and the wanted ones that it tries too, at most.
    double ruin = 0.3;
    int most_ruined = 4;
    std::size_t most_recreated = 6;
    // Factor on the rank of a wanted copy, so that the old order does not simply come back.
    double wanted_first = 2;
    // Sweeps without progress after which a copy is not put back, and such failures after which a ruin ends.
    double recreating_patience = 10;
    int most_failures = 4;
  } ejection;

  // Which jobs are nested as a cutting-stock problem.
  struct {
    // Share of the typical copy's area that an item's box must have to be in the patterns. Smaller ones go in the gaps.
    double least_large = 0.12;
    // Sheets. With fewer there is too little to choose.
    int least_sheets = 3;
    // Large items. The linear programme's time goes by their cube.
    std::size_t most_items = 100;
    // Their first poses. The time of a beam search, which cannot be cut short, goes by their count.
    std::size_t most_poses = 800;
    // Large copies on the mean sheet. With more, the beam search is slow, and no better than filling gaps.
    std::ptrdiff_t most_per_sheet = 40;
    // Work between the meetings of the threads. Each meeting waits for the slowest beam search.
    Work round = 50'000'000;
    // Time past a slice for putting the small copies in. After it they go by their boxes.
    std::chrono::milliseconds filling_time{300};
  } cutting_stock;

  // The columns of a skyline.
  struct {
    // Columns across the root of the mean copy's area, and their limits for a sheet. Each copy wastes half a column.
    double columns_per_part = 150;
    double least_columns = 256;
    double most_columns = 1024;
    // Share by which each of a sheet's grids has fewer columns than the one before.
    double fewer_columns = 0.07;
    // Widths of a column by which an underside may vary and count as level. More makes a drop quicker, and looser.
    double level_underside = 0.3;
  } skyline;

  // The beam search. Lengths are shares of the root of a typical copy's area.
  struct {
    // The width and the height that a valley needs to be of use, and the share by which both vary from run to run.
    double narrowest = 0.2;
    double headroom = 0.33;
    double variation = 0.8;
    // Places that are closer count as the same, and so do heights when a profile lands.
    double likeness = 0.045;
    double level = 0.016;
    // Share of a typical copy's value that is added to a layout's waste at random, at most.
    double waste_noise = 0.12;
    // Comparisons of layouts while a typical copy's area is added. More compare more fairly, and take longer.
    double stages_per_copy = 4;
    // For each layout that goes on, so many are kept by their waste, and so many of those are judged by their valleys.
    int kept = 20;
    std::ptrdiff_t finalists = 4;
    // Layouts with the same copies among the finalists. With more, the beam soon holds one idea in many forms.
    int most_alike = 2;
  } beam;

  // Column generation. Values are in sheets.
  struct {
    // Share of the empty part of its box that counts toward an item's first value.
    double box_value = 0.4;
    // Limits of a price, as factors on that first value. An item that no pattern holds would else cost a whole sheet.
    double least_price = 0.05;
    double most_price = 3;
    // Share of the way to its price that a value goes in one step, and the share of itself that it may change by.
    double smoothing = 0.1;
    double most_change = 0.05;
    // Share by which the values of one beam search vary at random.
    double value_noise = 0.03;
    // Patterns of the pool that a linear programme starts with. Its time goes by their count.
    std::size_t first_columns = 300;
    // Chances that shapes drop across the sheet and not along it, and that a beam search begins with an empty sheet.
    double sideways = 0.2;
    double afresh = 0.3;
    // Otherwise it keeps up to that share of a pattern, which by that chance is not one of the solution.
    double most_kept = 0.7;
    double unused_pattern = 0.2;
    // Share of the best value in the solution from which a new pattern is offered so many more copies of each item, for
    // so much work. That takes as long as a beam search.
    double promising = 0.985;
    int most_offered = 2;
    Work squeezing_work = 1'000'000;
  } generation;

  // Dives. A step is one beam search.
  struct {
    // Steps before a pattern is fixed: in the first dive, and at most. Each dive takes one more than the last.
    int first_steps = 2;
    int most_steps = 8;
    // The width of the beam in the first dive, its growth with each dive, and the limit of its product with the count
    // of profiles. Wide beams find the rare best patterns, but only once the values have settled.
    double first_width = 4;
    double width_growth = 0.2;
    double most_profiles_in_beam = 650;
    // Before each dive, the whole demand gets the steps of so many patterns for each of its sheets, up to the limit.
    double root_effort = 0.3;
    double most_root_effort = 9;
    // Patterns that are kept when the pool has grown to twice that.
    std::size_t pool_size = 3000;
    // Chance that a dive keeps some of the best plan, and the sheets that it leaves open at least.
    double from_best = 0.6;
    double least_open = 1.5;
    // Share by which a pattern may count as less often cut, at random, when one is chosen. It makes dives differ.
    double choice_noise = 0.6;
    // Factor on the root of a layout's cost over the sheets, which gives the first CuttingPlan::repetition.
    double first_repetition = 2;
    // Later dives take that of the best plan, times the least change plus up to so much more.
    double least_change = 0.5;
    double change = 3;
    // A dive ends if it cannot win even with that share of the sheets that its demand seems to need: by the values, and
    // by the linear programme, if that has more than so many sheets.
    double optimism = 0.98;
    double solved_optimism = 0.995;
    double least_bounded = 1.1;
    // Sheets. A demand that seems to need less is tried on one sheet, which must win by the least gain.
    double last_sheet = 0.95;
    double least_gain = 1e-4;
    // Factor on the value of an item that is left over there.
    double value_growth = 1.07;
  } dives;

  // Seeking common lines.
  struct {
    // Time share, which comes out of the search for a denser nest, and share of that search's work on top of it.
    double share = 0.3;
    double work = 0.7;
    // Sheets that cutting stock gives for a common line as long as the root of a sheet's area. More trades material for
    // cutting time.
    double worth = 0.015;
    // Sheets that one sheet's common lines are worth at most.
    double most_credit = 0.1;
    // Share of the smaller copy's size up to which a gap between facing edges counts as one that can be closed.
    double closable_gap = 0.012;
    // Straight edges of a shape, the longest, that are considered. Measuring a layout goes by the square of this.
    std::size_t most_edges = 12;
    // Edges of a copy that are drawn in search of one that faces the right way.
    int edge_tries = 12;
    // Chances that the partner is any copy on the sheet, and that the moved copy takes a random pose.
    double far_partner = 0.3;
    double other_pose = 0.4;
    // Share of the moved copy's size by which the common line may shorten, at most. It falls to nothing as time ends.
    double leniency = 0.15;
    // An attempt is dropped at once if the moved copy keeps less than this share of its own common line.
    double least_kept = 0.5;
    // Depth of overlap, as a share of the copy's size, beyond which ever fewer attempts are separated.
    double worth_separating = 0.02;
    // Share of its size up to which a moved copy takes those along that it has common lines with.
    double longest_drag = 1;
    // Sweeps without progress after which an attempt fails. Many short attempts gain more than a few long ones.
    double patience = 3;
  } common_lines;

  // Filling a sheet with one item. Wherever a count is named here, more finds a few more patterns and takes longer.
  struct {
    // Millimetres. A leftover strip from this width on is worth keeping, as in OpenNest.
    double usable_strip = 12 * kMmPerInch;
    // Share of its box that a part fills. Above it, neither no-fit polygons nor slanting lattices can beat a grid.
    double rectangular = 0.95;
    // Poses that patterns are made of. The count of pairs goes by its square.
    std::size_t most_poses = 16;
    // Degrees between the further angles at which single copies are put in rows.
    int fine_degrees = 5;
    // Pairs, those with the smallest boxes, that are put in a grid.
    std::size_t pairs_in_grids = 50;
    // Pairs of each two opposite poses, those with the smallest hulls, for which the densest lattice is sought.
    std::size_t pairs_in_lattices = 24;
    // Clusters, the densest, that are also tried in slanting rows, and directions of those rows.
    std::size_t slanted_clusters = 3;
    std::size_t slanted_directions = 24;
    // Rows or columns that are given up, one after another, to fill that strip afresh.
    int remainder_cuts = 4;
    // Work for all patterns together, at least. A low effort does not lessen it, since patterns give most of the count.
    double pattern_work = 8e8;
    // Time share for the patterns, if the search is to follow them.
    double pattern_time = 0.6;
    // Work for each phase of bottom-left placement. It bounds the time for tiny parts, where lattices win anyway.
    Work most_placer_work = 150'000'000;
    // Work of the search for one more copy: so much for each copy, up to the limit.
    double search_work_per_copy = 8e6;
    double most_search_work = 6e8;
    // Copies. From so many on, one more is not worth the time.
    std::size_t most_searched = 2000;
  } fill;

  // Pairs and lattices. Here too, a higher count finds a few more patterns and takes longer.
  struct {
    // Places round a no-fit polygon, and corners of it, at which two copies are tried in contact.
    double contact_samples = 64;
    std::size_t most_contact_corners = 200;
    // Two pairs count as one if their offsets differ by less than one part in so many of the shape's size.
    double same_pair_divisor = 100;
    // Factor. Copies are placed in pairs only if a pair's box is below so much of two single ones, since a pair fits
    // fewer gaps.
    double clearly_smaller_pair = 0.9;
    // Shifts from one row to the next that are tried: at even steps, and at corners of the no-fit polygon.
    int shift_samples = 16;
    std::size_t most_corner_shifts = 48;
    // Halvings of the step round the best shift. So many reach the rounding of the grid.
    int shift_refinements = 22;
    // Clusters in a row, on either side, that may reach one place. It bounds the time for thin parts that stack.
    int most_neighbours = 40;
    // Rows, from the bottom, that are each tried as the one that touches the left side.
    int anchor_rows = 3;
    // Places at which an area is divided between two blocks of boxes.
    int most_splits = 2000;
  } patterns;
};

// It is a constant, so that the compiler folds the values into the inner loops.
inline constexpr Tuning kTuning{};

}  // namespace nestwright::nesting
