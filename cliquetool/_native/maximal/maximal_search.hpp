#pragma once

#include <memory>

#include "maximal/floor.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// The enumerator behind `auto`: pivoting search from each root in degeneracy order, on bit rows
// that get narrower as the candidates get fewer (wide.hpp, narrow.hpp, leaf.hpp).
std::shared_ptr<Search> maximal_search(std::shared_ptr<const Graph> graph, SizeRange sizes,
                                       const GivenOrder& order);

// The same, but it prunes what cannot reach the floor. Its tasks then depend on timing.
std::shared_ptr<Search> maximal_search_above(std::shared_ptr<const Graph> graph, SizeRange sizes,
                                             Floor floor);

// The same for cliques of at least `size`, but those that share all but one of that many vertices
// may come as one group: a batch whose `optional` vertices are each adjacent to all of its path.
std::shared_ptr<Search> grouped_search(std::shared_ptr<const Graph> graph, std::size_t size);

}  // namespace cliquetool
