#pragma once

#include <memory>
#include <vector>

#include "maximum/incumbent.hpp"

namespace cliquetool {

// Cliques that weigh less than the value of `least` need not be listed, though some are. That value
// may rise during the search. Without `weights`, it is a size.
struct Floor {
    std::shared_ptr<WeightedIncumbent> least;
    std::vector<Weight> weights;
};

}  // namespace cliquetool
