#include "maximum/all_maximum.hpp"

#include "maximum/core_searcher.hpp"

namespace cliquetool {
namespace {

class AllMaximumSearcher final : public Searcher {
   public:
    AllMaximumSearcher(const PreparedCore& core, bool eager, WorkerContext& worker)
        : worker_(worker),
          eager_(eager),
          floor_(core.graph->vertex_count() + 1, core.best->size()),
          search_(
              floor_, [this] { return pause(); }, eager,
              [this](Vertices clique) { report(clique); }),
          in_core_(core, search_, worker),
          path_(core.max_depth()) {}

    std::vector<Task> run(const Task& task) override {
        last_work_ = search_.work() + (eager_ ? 0 : work_a_task);
        std::vector<Task> rest = task.has_roots() ? search_roots(task) : in_core_.resume(task);
        search_.stats.share_done += pass_on_share(task.share, rest);
        return rest;
    }

    Stats stats() const override { return search_.stats; }

   private:
    static constexpr std::uint64_t work_a_task = 1 << 21;

    std::vector<Task> search_roots(Task task) {
        while (task.has_roots()) {
            const Vertex rank = --task.end_rank;
            if (in_core_.root_bound(rank) <= floor_.size()) continue;
            std::vector<Task> rest = in_core_.search_root(rank, 0);
            if (rest.empty() && search_.work() < last_work_) continue;
            if (task.has_roots()) rest.push_back(std::move(task));
            return rest;
        }
        return {};
    }

    AfterPause pause() {
        using enum AfterPause;
        worker_.check_stop();
        return search_.work() >= last_work_ ? share : go_on;
    }

    void report(Vertices clique) {
        if (!worker_.lists()) return;
        path_.follow(clique);
        worker_.report(path_.clique(clique.size()));
    }

    WorkerContext& worker_;
    bool eager_;
    Incumbent floor_;  // one below the size that is wanted
    SizeSearch search_;
    CoreSearcher in_core_;
    std::uint64_t last_work_ = 0;
    Path path_;
};

class AllMaximum final : public Search {
   public:
    AllMaximum(std::shared_ptr<const PreparedCore> core, bool eager)
        : core_(std::move(core)), eager_(eager) {}

    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override {
        return std::make_unique<AllMaximumSearcher>(*core_, eager_, worker);
    }
    std::size_t max_depth() const override { return core_->max_depth(); }
    const OrderedGraph* ordered_graph() const override { return &core_->core.ordered; }

   private:
    std::vector<Task> first_tasks() const override { return with_even_shares(core_->tasks()); }

    std::shared_ptr<const PreparedCore> core_;
    bool eager_;
};

}  // namespace

std::shared_ptr<Search> all_maximum(std::shared_ptr<const PreparedCore> core, bool eager) {
    return std::make_shared<AllMaximum>(std::move(core), eager);
}

}  // namespace cliquetool
