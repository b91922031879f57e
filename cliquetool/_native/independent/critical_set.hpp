#pragma once

#include <optional>

#include "independent/component.hpp"

namespace cliquetool {

// An independent set that is part of a best one: the vertices at 1 in an optimum of the linear
// relaxation by edges (Nemhauser and Trotter), which a maximum flow gives. Without it and its
// neighbours, no independent set has over half of the weight that is left.
//
// It is as large as can be. With `keeps_ties` it has only vertices that are in every best set.
// There is none if the flow takes over `most_steps`.
std::optional<std::vector<Vertex>> critical_set(const Graph& graph, VertexWeights weights,
                                                bool keeps_ties, std::uint64_t most_steps);

}  // namespace cliquetool
