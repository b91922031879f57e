// The published searches for one maximum clique. Each takes the same steps as its twin in
// _reference/.
#pragma once

#include <memory>

#include "maximum/incumbent.hpp"
#include "search/search.hpp"

namespace cliquetool {

// The first eight are one search, and each adds to the one before.
enum class Rung : std::uint8_t {
    basic0,
    basic1,
    basic2,
    mcliq,
    mcq,
    mcr,
    mcs,
    mct,
    maxclique,
    mcf,
    kls
};

// The whole search is one task.
std::shared_ptr<Search> published_maximum(std::shared_ptr<const Graph> graph,
                                          std::shared_ptr<Incumbent> best, Rung rung,
                                          std::uint64_t seed);

}  // namespace cliquetool
