#pragma once

#include "core/graph.hpp"

namespace cliquetool {

// An independent set has at most k vertices of a cycle of 2k + 1. These are cycles on which the
// `values` of the vertices add up to well over that. The values of an edge must not exceed 1.
VertexLists violated_odd_cycles(const Graph& graph, std::span<const double> values);

}  // namespace cliquetool
