#pragma once

#include <memory>

#include "search/search.hpp"

namespace cliquetool {

struct Request {
    SizeRange sizes;
    std::uint64_t limit;
    bool dead_ends;  // whether they are reported
};

// CLIQUES of Tomita, Tanaka and Takahashi, step for step. It is one task.
std::shared_ptr<Search> published_search(std::shared_ptr<const Graph> graph, Request request);

}  // namespace cliquetool
