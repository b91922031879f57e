// Cuts a search into pieces without doing it, and deals them out. Every shard makes the same cut,
// so it must not depend on the machine: the estimates use only arithmetic that rounds alike
// everywhere.
#pragma once

#include "core/complement_matrix.hpp"
#include "core/ordered_graph.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// How a piece is cut further: into the branches that a pivot leaves, or else into one for each
// candidate, from the last on, as the maximum solver would.
struct Branching {
    bool by_pivot;
    std::size_t deepest = max_vertices;  // a clique of this size is not extended
};

std::vector<Task> shard_of_roots(const OrderedGraph& ordered, Vertex first_rank,
                                 Branching branching, Shard shard);
std::vector<Task> shard_of_matrix(const ComplementMatrix& matrix, Shard shard);

}  // namespace cliquetool
