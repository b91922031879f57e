// Which vertex is the pivot, and which is expanded next.
#pragma once

#include <queue>

#include "core/random.hpp"
#include "published/maximal/published_search.hpp"
#include "published/maximal/spaces.hpp"

namespace cliquetool {

// A vertex with its degree, as one number that is larger for a better one: a higher degree, then
// a preferred kind, then an earlier label.
struct Ranked {
    static std::uint64_t of(std::size_t local, std::size_t degree, bool preferred = false) {
        return (std::uint64_t{degree} << 33) | (std::uint64_t{preferred} << 32) |
               static_cast<Vertex>(~local);
    }
    static std::size_t local(std::uint64_t ranked) { return static_cast<Vertex>(~ranked); }
};

template <class Space, class Members, class Set>
std::uint64_t best_of(const Space& space, const Members& members, const Set& candidates,
                      bool preferred = false) {
    std::uint64_t best = 0;
    members.for_each([&](std::size_t local) {
        best = std::max(best, Ranked::of(local, space.degree_in(candidates, local), preferred));
    });
    return best;
}

template <class Space, class Set>
std::size_t choose_pivot(Pivot rule, const Space& space, const Set& candidates, const Set& excluded,
                         Random& random) {
    if (rule == Pivot::random) {
        std::size_t to_skip = random.below(candidates.size());
        std::size_t chosen = 0;
        candidates.for_each([&](std::size_t local) { chosen = to_skip-- == 0 ? local : chosen; });
        return chosen;
    }
    const std::uint64_t inside = best_of(space, candidates, candidates);
    if (rule == Pivot::greedy_candidate) return Ranked::local(inside);
    const bool prefers_excluded = rule == Pivot::greedy_excluded_first;
    return Ranked::local(std::max(inside, best_of(space, excluded, candidates, prefers_excluded)));
}

// Gives the branch with most neighbours among the candidates, again and again, while both shrink.
template <class Space>
struct LargestFirst {
    using Set = Space::Set;

    template <class Members>
    explicit LargestFirst(const Members& /*branches*/) {}

    std::size_t next(const Space& space, const Set& branches, const Set& candidates) const {
        if (branches.size() == 1) return branches.first();
        return Ranked::local(best_of(space, branches, candidates));
    }
};

// A scan for each branch would be quadratic in a large graph. Degrees only fall, so a heap of old
// ones holds upper bounds, and only its top needs a second look.
template <>
struct LargestFirst<ListSpace> {
    template <class Members>
    explicit LargestFirst(const Members& branches) {
        branches.for_each([&](std::size_t local) { heap.push(Ranked::of(local, max_vertices)); });
    }

    std::size_t next(const ListSpace& space, const CountedSet& branches,
                     const CountedSet& candidates) {
        for (;;) {
            const std::uint64_t bound = heap.top();
            const std::size_t local = Ranked::local(bound);
            heap.pop();
            if (!branches.contains(local)) continue;
            const std::uint64_t now = Ranked::of(local, space.degree_in(candidates, local));
            if (now == bound) return local;
            heap.push(now);
        }
    }

    std::priority_queue<std::uint64_t> heap;
};

// The order in which the vertices go when the first of least degree is removed again and again.
// The default enumerator's order is quicker to find, but breaks ties otherwise.
inline std::vector<Vertex> degeneracy_roots(const Graph& graph, const WorkerContext& worker) {
    using Entry = std::pair<Vertex, Vertex>;  // degree, vertex
    constexpr Vertex removed = std::numeric_limits<Vertex>::max();
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap;
    std::vector<Vertex> degree(graph.vertex_count());
    for (Vertex vertex = 0; vertex < degree.size(); ++vertex) {
        degree[vertex] = static_cast<Vertex>(graph.degree(vertex));
        heap.emplace(degree[vertex], vertex);
    }
    std::vector<Vertex> order;
    while (order.size() < degree.size()) {
        worker.check_stop();
        const Vertex vertex = heap.top().second;
        heap.pop();
        if (std::exchange(degree[vertex], removed) == removed) continue;
        order.push_back(vertex);
        for (const Vertex other : graph.neighbours(vertex)) {
            if (degree[other] != removed) heap.emplace(--degree[other], other);
        }
    }
    return order;
}

}  // namespace cliquetool
