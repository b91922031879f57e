#include "maximum/solver.hpp"

#include <stdexcept>

#include "runtime/single_task_search.hpp"

namespace cliquetool {
namespace {

class RoundSearcher final : public Searcher {
   public:
    RoundSearcher(MaximumSearcher& searcher, std::uint64_t work, std::vector<Task>& tasks)
        : searcher_(searcher), work_(work), tasks_(tasks) {}

    std::vector<Task> run(const Task& /*task*/) override {
        searcher_.search_for(work_, tasks_);
        return {};
    }
    Stats stats() const override { return searcher_.stats(); }

   private:
    MaximumSearcher& searcher_;
    std::uint64_t work_;
    std::vector<Task>& tasks_;
};

}  // namespace

MaximumSolver::MaximumSolver(std::shared_ptr<const PreparedCore> core, std::uint64_t seed,
                             Tuning tuning, bool in_slices)
    : core_(std::move(core)),
      seed_(seed),
      tuning_(tuning),
      in_slices_(in_slices),
      opener_(std::make_unique<MaximumSearcher>(*core_, seed, tuning, in_slices)) {
    if (in_slices) {
        core_->best->open_subproblem(
            core_->best->upper_bound());  // for all that is searched elsewhere
    } else {
        restart();
    }
}

void MaximumSolver::restart() {
    opener().forget_local_search();
    const std::vector<Task> dropped = std::exchange(open_tasks_, whole_core());
    for (const Task& task : open_tasks_) core_->best->open_subproblem(task.size_bound);
    for (const Task& task : dropped) core_->best->close_subproblem(task.size_bound);
}

std::shared_ptr<Search> MaximumSolver::round(const std::shared_ptr<MaximumSolver>& solver,
                                             std::uint64_t work) {
    return std::make_shared<SingleTaskSearch>(solver->max_depth(), [=](WorkerContext& worker) {
        solver->opener().attach(worker);
        return std::make_unique<RoundSearcher>(solver->opener(), work, solver->open_tasks_);
    });
}

std::unique_ptr<Searcher> MaximumSolver::make_searcher(WorkerContext& worker) const {
    const std::uint64_t number = searchers_++;
    std::unique_ptr<MaximumSearcher> searcher =
        number == 0
            ? std::move(opener_)
            : std::make_unique<MaximumSearcher>(*core_, seed_ + number, tuning_, in_slices_);
    searcher->attach(worker);
    return searcher;
}

std::vector<Task> MaximumSolver::whole_core() const {
    if (core_->best->is_proven()) return {};
    std::vector<Task> whole = core_->tasks();
    if (core_->has_matrix()) whole.front().size_bound = core_->best->upper_bound();
    return whole;
}

MaximumSearcher& MaximumSolver::opener() {
    if (!opener_) throw std::logic_error("the opening is over");
    return *opener_;
}

}  // namespace cliquetool
