#include "maximum/core.hpp"

#include <numeric>
#include <ranges>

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

Core::Core(const Graph& graph, Incumbent& best, bool is_greedy)
    : ordered(graph, size_to_beat(graph, best, is_greedy)), colours_(graph.vertex_count()) {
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
    Heartbeat heartbeat;
    std::vector<Vertex> taken_at(ordered.order.degeneracy + 1, end_rank());
    std::size_t count = 0;
    for (Vertex rank = end_rank(); rank-- > first;) {
        for (const Vertex later : ordered.later(rank)) taken_at[colours_[later]] = rank;
        Vertex free = 0;
        while (taken_at[free] == rank) ++free;
        colours_[rank] = free;
        count = std::max<std::size_t>(count, free + 1);
        heartbeat.tick(1 + ordered.later(rank).size());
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
    std::vector<Task> tasks;
    std::size_t steps = steps_a_task;
    for (Vertex rank = end_rank(); rank-- > first;) {
        if (steps >= steps_a_task) {
            tasks.emplace_back().end_rank = rank + 1;
            steps = 0;
        }
        const std::size_t width = ordered.later(rank).size() + 1;
        steps += 16 + (width * width);
        tasks.back().first_rank = rank;
        tasks.back().bound = std::max(tasks.back().bound, width);
    }
    return tasks;
}

const Matrix& CoreFiller::with_ranks(Vertices descending_ranks) {
    const OrderedGraph& ordered = core_.ordered;
    const Vertices ranks = descending_ranks;
    slots_.resize(core_.end_rank(), 0);
    matrix_.reset(ranks.size());
    for (Vertex i = 0; i < ranks.size(); ++i) {
        slots_[ranks[i]] = i + 1;
        matrix_.vertices[i] = ordered.order.vertices[ranks[i]];
        __builtin_prefetch(ordered.later(ranks[i]).data());
    }
    for (std::size_t i = 0; i < ranks.size(); ++i) {
        if (outlet_ != nullptr) outlet_->check_stop();
        for (const Vertex later : ordered.later(ranks[i])) {
            if (const Vertex slot = slots_[later]; slot != 0) {
                set_bit(matrix_.row(i), slot - 1);
                set_bit(matrix_.row(slot - 1), i);
            }
        }
    }
    for (const Vertex rank : ranks) slots_[rank] = 0;
    matrix_.invert();
    return matrix_;
}

const Matrix& CoreFiller::with_vertices(std::vector<Vertex> vertices) {
    for (Vertex& vertex : vertices) vertex = core_.ordered.order.rank[vertex];
    std::ranges::sort(vertices, std::greater());
    return with_ranks(vertices);
}

const Matrix& CoreFiller::from_rank(Vertex first) {
    std::vector<Vertex> ranks(core_.end_rank() - first);
    std::iota(ranks.rbegin(), ranks.rend(), first);
    return with_ranks(ranks);
}

WholeCore::WholeCore(Matrix filled, std::size_t vertex_count, bool is_by_colour)
    : matrix(std::move(filled)), keeps_order(is_by_colour), index(vertex_count) {
    for (Vertex i = 0; i < matrix.size(); ++i) index[matrix.vertices[i]] = i;
}

Task WholeCore::everything() const {
    Task task;
    task.candidates = matrix.vertices;
    return task;
}

Bits<0> WholeCore::set_of(Vertices vertices) const {
    Bits<0> set(matrix.words());
    for (const Vertex vertex : vertices) set.insert(index[vertex]);
    return set;
}

}  // namespace cliquetool
