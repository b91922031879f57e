#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/array.hpp"

namespace cliquetool {

// Vertices are numbered from 0 in label order, so comparing numbers compares labels.
using Vertex = std::uint32_t;
using Vertices = std::span<const Vertex>;

// Python scales vertex weights to integers, so that no sum is rounded.
using Weight = __uint128_t;

inline constexpr std::size_t max_vertices = 200'000'000;

struct Edge {
    Vertex from;
    Vertex to;
};

// A list of vertices for each vertex, end to end.
struct VertexLists {
    Array<std::size_t> starts{0};
    Array<Vertex> members;

    Vertices operator[](std::size_t index) const {
        return {members.data() + starts[index], members.data() + starts[index + 1]};
    }
    void push_back(Vertices list) {
        members.insert(members.end(), list.begin(), list.end());
        starts.push_back(members.size());
    }
};

// A simple undirected graph. Neighbours are listed in ascending order.
class Graph {
   public:
    Graph() = default;
    // The lists must be those of such a graph already.
    explicit Graph(VertexLists lists) : lists_(std::move(lists)) {}
    // Loops and repeats are dropped.
    static Graph from_edges(std::size_t vertex_count, Array<Edge> edges);

    std::size_t vertex_count() const { return lists_.starts.size() - 1; }
    std::size_t edge_count() const { return lists_.members.size() / 2; }
    Vertices neighbours(std::size_t vertex) const { return lists_[vertex]; }
    std::size_t degree(std::size_t vertex) const { return lists_[vertex].size(); }
    // An edge is an arc in each direction. Arcs are numbered in the order of the lists.
    std::size_t first_arc(std::size_t vertex) const { return lists_.starts[vertex]; }
    bool adjacent(std::size_t from, std::size_t to) const {
        return std::ranges::binary_search(lists_[from], to);
    }
    // For a loop that will read the neighbours of `coming`, in that order.
    [[gnu::always_inline]] void prefetch(Vertices coming) const {
        if (coming.size() <= 6) return;
        __builtin_prefetch(&lists_.starts[coming[6]]);
        __builtin_prefetch(lists_[coming[3]].data());
    }
    std::size_t max_degree() const;
    // Ties go by number.
    std::vector<Vertex> by_ascending_degree() const;
    double density() const;
    // A clique of k vertices has k(k - 1)/2 edges.
    std::size_t clique_size_bound() const {
        return static_cast<std::size_t>(std::sqrt(2.0 * static_cast<double>(edge_count()))) + 2;
    }

    Graph complement() const;

    // Adds the first vertex that fits, until none does. Nothing if `members` are not a clique, or
    // with `in_complement`, not an independent set.
    std::optional<std::vector<Vertex>> maximal_clique_with(Vertices members,
                                                           bool in_complement) const;

    // `members` ascend; member i becomes vertex i. Calls `tick(steps)` as it goes.
    template <class Tick>
    Graph induced(Vertices members, Tick tick) const;

   private:
    VertexLists lists_;
};

// Visits each index i at which `members[i]` is also in `others`. Both ascend.
template <class Visit>
void for_each_common(Vertices members, Vertices others, Visit visit) {
    // Searching the longer list keeps a hub from costing its degree every time.
    constexpr std::size_t lopsided = 16;
    if (members.size() * lopsided < others.size()) {
        for (std::size_t i = 0; i < members.size(); ++i) {
            if (std::ranges::binary_search(others, members[i])) visit(i);
        }
        return;
    }
    if (others.size() * lopsided < members.size()) {
        for (const Vertex other : others) {
            const auto found = std::ranges::lower_bound(members, other);
            if (found != members.end() && *found == other) {
                visit(static_cast<std::size_t>(found - members.begin()));
            }
        }
        return;
    }
    for (std::size_t i = 0, j = 0; i < members.size() && j < others.size();) {
        const Vertex member = members[i];
        const Vertex other = others[j];
        if (member == other) visit(i);
        i += std::size_t{member <= other};
        j += std::size_t{other <= member};
    }
}

template <class Tick>
Graph Graph::induced(Vertices members, Tick tick) const {
    Graph part;
    Array<Vertex>& kept = part.lists_.members;
    // For many members, a table beats merging.
    Array<Vertex> slot(members.size() * members.size() >= vertex_count() ? vertex_count() : 0, 0);
    for (Vertex i = 0; i < members.size() && !slot.empty(); ++i) slot[members[i]] = i + 1;
    // Growing by doubling would copy gigabytes at a time, which nothing can stop.
    std::size_t most_kept = 16 * members.size();
    for (const Vertex member : members) most_kept += std::min(members.size(), degree(member));
    kept.reserve(std::min(most_kept, 2 * lists_.members.size()));
    for (const Vertex member : members) {
        if (slot.empty() || degree(member) > 16 * members.size()) {
            for_each_common(members, neighbours(member),
                            [&](std::size_t index) { kept.push_back(static_cast<Vertex>(index)); });
        } else {
            std::size_t count = kept.size();
            kept.resize(count + degree(member));
            for (const Vertex neighbour : neighbours(member)) {
                kept[count] = slot[neighbour] - 1;
                count += std::size_t{slot[neighbour] != 0};
            }
            kept.resize(count);
        }
        part.lists_.starts.push_back(kept.size());
        tick(1 + std::min(members.size(), degree(member)));
    }
    return part;
}

}  // namespace cliquetool
