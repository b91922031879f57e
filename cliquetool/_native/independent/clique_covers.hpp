// An independent set has at most one vertex of each clique, so cliques give bounds and constraints.
#pragma once

#include "independent/component.hpp"

namespace cliquetool {

// No independent set weighs more. Cliques are taken greedily until they cover each vertex's weight.
Weight clique_cover_bound(const Graph& graph, VertexWeights weights);

// Maximal cliques that hold every edge between them. There are none if that takes over
// `most_steps`.
VertexLists edge_clique_cover(const Graph& graph, std::uint64_t most_steps);

// Maximal cliques whose `values`, which are by vertex, add up to well over 1.
VertexLists violated_cliques(const Graph& graph, std::span<const double> values);

}  // namespace cliquetool
