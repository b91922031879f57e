#pragma once

#include "core/bit_matrix.hpp"
#include "core/graph.hpp"

namespace cliquetool {

// From a square matrix of so many rows. Two vertices are adjacent if either has the other's bit.
Graph graph_from_bit_rows(std::size_t vertex_count, BitMatrix rows);

}  // namespace cliquetool
