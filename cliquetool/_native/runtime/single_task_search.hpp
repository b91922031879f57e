#pragma once

#include <functional>

#include "runtime/search.hpp"

namespace cliquetool {

// A search that is never split, so that one thread does all of it.
class SingleTaskSearch final : public Search {
   public:
    using MakeSearcher = std::function<std::unique_ptr<Searcher>(WorkerContext&)>;

    // `make` must own what the searcher refers to.
    SingleTaskSearch(std::size_t max_depth, MakeSearcher make)
        : max_depth_(max_depth), make_(std::move(make)) {}

    std::vector<Task> first_tasks() const override { return {Task()}; }
    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override {
        return make_(worker);
    }
    std::size_t max_depth() const override { return max_depth_; }

   private:
    std::size_t max_depth_;
    MakeSearcher make_;
};

}  // namespace cliquetool
