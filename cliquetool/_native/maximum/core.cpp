#include "maximum/core.hpp"

#include <ranges>
#include <utility>

#include "maximum/greedy.hpp"

namespace cliquetool {

namespace {

// A clique among the hubs often rules out most vertices before they are ordered.
std::size_t size_to_beat(const Graph& graph, Incumbent& best, bool is_greedy) {
    if (!is_greedy || graph.vertex_count() == 0) return best.size();
    const auto degree = [&](Vertex vertex) { return static_cast<Vertex>(graph.degree(vertex)); };
    std::vector<Vertex> hubs(std::min<std::size_t>(graph.vertex_count(), 16));
    std::ranges::partial_sort_copy(
        std::views::iota(Vertex{0}, static_cast<Vertex>(graph.vertex_count())), hubs,
        std::greater(), degree, degree);
    Greedy greedy(graph, best);
    for (const Vertex hub : hubs) {
        if (greedy.steps <= graph.edge_count() / 2) greedy.grow(hub, degree, best.size());
    }
    return best.size();
}

}  // namespace

Core::Core(const Graph& graph, Incumbent& best, bool is_greedy, Vertices order)
    : ordered(graph, size_to_beat(graph, best, is_greedy), order), colours_(graph.vertex_count()) {
    for (Vertex rank = 0; rank < end_rank(); ++rank) {
        while (first_with_degree_.size() <= ordered.later(rank).size()) {
            first_with_degree_.push_back(rank);
        }
    }
    if (is_greedy) find_greedy_cliques(best);
    best.lower_ceiling(colour(first_rank(best.size())));
}

Vertex Core::first_rank(std::size_t size) const {
    return size < first_with_degree_.size() ? first_with_degree_[size] : end_rank();
}

// From the last roots back, each takes its latest neighbour that fits, again and again.
void Core::find_greedy_cliques(Incumbent& best) const {
    Greedy greedy(ordered.graph, best);
    const auto rank_of = [&](Vertex vertex) { return ordered.order.rank[vertex]; };
    const std::size_t most_steps = ordered.graph.edge_count() / 64;
    for (Vertex rank = end_rank();
         rank-- > first_rank(best.size()) && greedy.steps <= most_steps;) {
        greedy.grow(ordered.order.vertices[rank], rank_of, first_rank(best.size()));
    }
}

// Colours the ranks from `first` on, and returns the number of colours.
std::size_t Core::colour(Vertex first) {
    InterruptCheck interrupts;
    std::vector<Vertex> taken_at(ordered.order.degeneracy + 1, end_rank());
    std::size_t count = 0;
    for (Vertex rank = end_rank(); rank-- > first;) {
        for (const Vertex later : ordered.later(rank)) taken_at[colours_[later]] = rank;
        Vertex free = 0;
        while (taken_at[free] == rank) ++free;
        colours_[rank] = free;
        count = std::max<std::size_t>(count, free + 1);
        interrupts.tick(1 + ordered.later(rank).size());
    }
    return count;
}

std::size_t Core::root_bound(Vertex rank, std::vector<Vertex>& seen) const {
    seen.resize(ordered.order.degeneracy + 1, end_rank());
    std::size_t count = 1;
    for (const Vertex later : ordered.later(rank)) {
        count += std::exchange(seen[colours_[later]], rank) != rank ? 1 : 0;
    }
    return count;
}

std::vector<Task> Core::root_tasks(Vertex first) const {
    constexpr std::size_t steps_a_task = 1 << 18;
    return group_roots(std::views::iota(first, end_rank()) | std::views::reverse, steps_a_task,
                       [&](Task& task, Vertex rank) {
                           const std::size_t width = ordered.later(rank).size() + 1;
                           task.size_bound = std::max(task.size_bound, width);
                           return 16 + (width * width);
                       });
}

}  // namespace cliquetool
