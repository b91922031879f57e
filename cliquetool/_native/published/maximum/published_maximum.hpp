// The published searches for one maximum clique. Each takes the same steps as its twin in
// _reference/.
#pragma once

#include <memory>

#include "maximum/incumbent.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// The first eight are one search, and each adds to the one before.
enum class MaximumAlgorithm : std::uint8_t {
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
    kls,
    parameterized  // reports each clique that is at least as large as the best
};

// The whole search is one task.
std::shared_ptr<Search> published_maximum(const std::shared_ptr<const Graph>& graph,
                                          const std::shared_ptr<Incumbent>& best,
                                          MaximumAlgorithm algorithm, std::uint64_t seed);

// MCF's colour test: how many colours a greedy colouring gives those neighbours of `vertex` that
// are not marked as `removed`.
std::size_t colours_around(const Graph& graph, Vertex vertex, std::span<const char> removed);

}  // namespace cliquetool
