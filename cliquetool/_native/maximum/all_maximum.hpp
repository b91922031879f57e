#pragma once

#include <memory>

#include "maximum/prepared_core.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// Lists the cliques that are one larger than the incumbent of `core`, in a graph that has no larger
// one. This is the search of `MaximumSolver` under a bound that never rises. Its tasks depend on
// the graph alone.
std::shared_ptr<Search> all_maximum(std::shared_ptr<const PreparedCore> core, bool eager);

}  // namespace cliquetool
