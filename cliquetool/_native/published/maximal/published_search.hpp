// The published enumerators, as policies over one search. Each takes the same steps as its twin in
// _reference/, and breaks ties by label order.
#pragma once

#include <cstdint>
#include <memory>

#include "runtime/search.hpp"

namespace cliquetool {

// Greedy pivots have most neighbours among the candidates.
enum class Pivot : std::uint8_t { none, random, greedy_candidate, greedy, greedy_excluded_first };
enum class Order : std::uint8_t { label, pivot_first, largest_degree };
enum class Dominance : std::uint8_t { none, strong, strong_branches_only, weak };
enum class Scheme : std::uint8_t { loop, degeneracy_roots, lookahead };

struct Rules {
    Pivot pivot;
    Order order;
    Dominance dominance;
    Scheme scheme;
};

struct Request {
    SizeRange sizes;
    std::uint64_t limit;
    bool dead_ends;  // whether they are reported
    std::uint64_t seed;
    bool only_largest;  // none is reported that is smaller than one before it
};

// The whole search is one task.
std::shared_ptr<Search> published_search(const std::shared_ptr<const Graph>& graph, Rules rules,
                                         Request request);

}  // namespace cliquetool
