#pragma once

#include <atomic>
#include <mutex>

#include "maximum/core.hpp"

namespace cliquetool {

// Python scales the weights to integers, so that no sum is rounded.
using Weight = __uint128_t;

// The search for a clique of the largest total weight.
class Heaviest final : public Search {
   public:
    Heaviest(std::shared_ptr<const Graph> graph, std::vector<Weight> weights);

    std::vector<Task> tasks() const override;
    std::unique_ptr<Searcher> make_searcher(Outlet& outlet) const override;
    std::size_t deepest() const override { return core_.ordered.order.degeneracy + 2; }

    // The best so far.
    std::vector<Vertex> clique() const;
    Weight weight() const;
    Weight upper_bound() const;

   private:
    class RootSearcher;

    void offer(Vertices clique) const;

    std::shared_ptr<const Graph> graph_;
    std::vector<Weight> weights_;
    Incumbent largest_;
    Core core_;
    std::vector<Weight> root_bounds_;  // by rank

    // What the threads share.
    mutable std::vector<std::atomic<bool>> is_done_;  // by rank
    mutable std::mutex mutex_;
    mutable std::vector<Vertex> clique_;
    mutable Weight weight_ = 0;
    mutable std::atomic<std::uint64_t> improvements_ = 0;
};

}  // namespace cliquetool
