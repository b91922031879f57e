#pragma once

#include "maximum/tuning.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// The maximal independent sets of a sparse graph, with no complement. It is one more level of the
// default enumerator: it decides vertices on the adjacency lists, until the candidates are so few
// or so closely joined that bit rows are quicker.
//
// A task's `clique` is a list of decisions: those that are also among its `candidates` are
// excluded, and the others are taken. The task stands for the sets that agree with all of them.
// Then, from the end, for each vertex that is taken by the last `optional_count` decisions, it
// stands for those that agree up to there and lack that vertex.
std::shared_ptr<Search> maximal_independent_sets(std::shared_ptr<const Graph> graph,
                                                 SizeRange sizes, Tuning tuning);

}  // namespace cliquetool
