#pragma once

#include <atomic>
#include <memory>

#include "maximum/maximum_searcher.hpp"

namespace cliquetool {

// The search behind `maximum -a auto`, which leaves a maximum clique in the incumbent of its core.
// Python takes some opening steps on one thread (_runtime/maximum_run.py), and then runs it as any
// other search, on the tasks that are still open.
class MaximumSolver final : public Search {
   public:
    // `in_slices` is for tasks that several processes share. Then there are no opening steps, each
    // process starts with an incumbent of the same size, and the caller keeps track of the bounds.
    MaximumSolver(std::shared_ptr<const PreparedCore> core, std::uint64_t seed, Tuning tuning,
                  bool in_slices);

    // The opening steps. None may be taken while a run is under way.
    // Drops the open tasks for those of the whole core, as it is prepared now.
    void restart();
    // A search that does about this much work on the open tasks.
    static std::shared_ptr<Search> round(const std::shared_ptr<MaximumSolver>& solver,
                                         std::uint64_t work);
    void search_locally(std::uint64_t work) { opener().search_locally(work); }
    bool has_open_tasks() const { return !open_tasks_.empty(); }

    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override;
    std::size_t max_depth() const override { return core_->max_depth(); }
    const OrderedGraph* ordered_graph() const override { return &core_->core.ordered; }

   private:
    std::vector<Task> first_tasks() const override {
        return in_slices_ ? whole_core() : open_tasks_;
    }
    std::vector<Task> whole_core() const;
    MaximumSearcher& opener();

    std::shared_ptr<const PreparedCore> core_;
    std::uint64_t seed_;
    Tuning tuning_;
    bool in_slices_;
    std::vector<Task> open_tasks_;
    // It takes the opening steps, and then goes on as the first thread of the run.
    mutable std::unique_ptr<MaximumSearcher> opener_;
    mutable std::atomic<std::uint64_t> searchers_ = 0;
};

}  // namespace cliquetool
