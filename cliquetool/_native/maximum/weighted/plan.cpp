#include "maximum/weighted/plan.hpp"

#include <utility>

#include "maximum/greedy.hpp"

namespace cliquetool {

WeightedPlan::WeightedPlan(std::shared_ptr<const Graph> whole, std::vector<Weight> by_vertex,
                           std::shared_ptr<WeightedIncumbent> incumbent, Tuning chosen)
    : graph(std::move(whole)),
      weights(std::move(by_vertex)),
      best(std::move(incumbent)),
      tuning(chosen),
      largest(graph->vertex_count()),
      core(*graph, largest, false) {
    find_roots(start_greedily());
    join_roots_if_dense();
    cut_into_tasks();
}

Weight WeightedPlan::start_greedily() {
    const DegeneracyOrder& order = core.ordered.order;
    if (order.vertices.empty() || !tuning.heuristics) return 0;
    Greedy(*graph, largest)
        .grow(order.vertices.back(), [&](Vertex vertex) { return order.rank[vertex]; }, 0);
    Weight weight = 0;
    for (const Vertex vertex : largest.clique()) weight += weights[vertex];
    best->offer(largest.clique(), weight);
    return weight;
}

// A clique has at most the heaviest vertex of each colour.
void WeightedPlan::find_roots(Weight to_beat) {
    const DegeneracyOrder& order = core.ordered.order;
    InterruptCheck interrupts;
    std::vector<Weight> heaviest(order.degeneracy + 1);
    for (Vertex rank = core.end_rank(); rank-- > 0;) {
        const Vertices later = core.ordered.later(rank);
        for (const Vertex other : later) {
            Weight& most = heaviest[core.colour_of(other)];
            most = std::max(most, weights[order.vertices[other]]);
        }
        Weight bound = weights[order.vertices[rank]];
        for (const Vertex other : later) bound += std::exchange(heaviest[core.colour_of(other)], 0);
        if (bound > to_beat) roots.push_back({.bound = bound, .rank = rank});
        interrupts.tick(1 + later.size());
    }
    std::ranges::stable_sort(roots, std::greater(), &Root::bound);
}

// The last ranks become one matrix, as far back as that is small and dense.
void WeightedPlan::join_roots_if_dense() {
    if (roots.empty()) return;
    const Vertex lowest = std::ranges::min(roots, {}, &Root::rank).rank;
    Vertex first = core.end_rank();
    for (; first > lowest; --first) {
        const std::size_t size = core.end_rank() - first;
        if (size >= tuning.largest_matrix || 16 * core.ordered.later(first - 1).size() < size)
            break;
    }
    const auto is_joined = [&](const Root& root) { return root.rank >= first; };
    const auto joined = std::ranges::find_if(roots, is_joined);
    if (joined == roots.end()) return;
    const Root whole{.bound = joined->bound, .rank = first, .is_whole = true};
    std::erase_if(roots, is_joined);
    roots.insert(roots.begin(), whole);
}

void WeightedPlan::cut_into_tasks() {
    constexpr std::size_t steps_a_task = 1 << 14;
    Weight highest = 0;
    const auto add = [&](Task& task, Vertex index) {
        const Root& root = roots[index];
        task.weight_bound = std::max(task.weight_bound, root.bound);
        highest = std::max(highest, root.bound);
        const std::size_t width = core.ordered.later(root.rank).size();
        return root.is_whole ? steps_a_task : 16 + (width * width);
    };
    tasks = group_roots(std::views::iota(Vertex{0}, static_cast<Vertex>(roots.size())),
                        steps_a_task, add);
    for (const Task& task : tasks) best->open_subproblem(task.weight_bound);
    best->lower_ceiling(highest);
}

}  // namespace cliquetool
