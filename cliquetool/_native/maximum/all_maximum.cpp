#include "maximum/all_maximum.hpp"

#include <optional>

#include "maximum/prepared_core.hpp"
#include "maximum/size_search.hpp"
#include "runtime/search_pieces.hpp"

namespace cliquetool {
namespace {

class AllMaximum final : public Search {
   public:
    AllMaximum(std::shared_ptr<const Graph> whole_graph, std::size_t size, Tuning chosen, Shard own,
               const GivenOrder& order)
        : graph(std::move(whole_graph)),
          tuning(chosen),
          shard(own),
          floor(graph->vertex_count() + 1, size - 1),
          core(*graph, floor, false, order),
          first_rank(core.first_rank(floor.size())),
          whole(WholeCore::for_size(core, floor, tuning)) {}

    std::vector<Task> tasks() const override {
        if (shard.count > 1) {
            return whole ? shard_of_matrix(whole->matrix, shard)
                         : shard_of_roots(core.ordered, first_rank, {.by_pivot = false}, shard);
        }
        return with_even_shares(whole ? std::vector{whole->everything()}
                                      : core.root_tasks(first_rank));
    }
    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override;
    std::size_t max_depth() const override { return core.ordered.order.degeneracy + 2; }
    Vertices order() const override { return core.ordered.order.vertices; }

    const std::shared_ptr<const Graph> graph;
    const Tuning tuning;
    const Shard shard;
    Incumbent floor;  // one below the size that is wanted
    const Core core;
    const Vertex first_rank;
    const std::optional<WholeCore> whole;
};

class AllMaximumSearcher final : public Searcher {
   public:
    AllMaximumSearcher(const AllMaximum& plan, WorkerContext& worker)
        : plan_(plan),
          worker_(worker),
          floor_(plan.graph->vertex_count() + 1, plan.floor.size()),
          builder_(plan.core.ordered, &worker),
          search_(
              floor_, [this] { return pause(); }, plan.tuning.eager,
              [this](Vertices clique) { report(clique); }),
          path_(plan.max_depth()) {}

    std::vector<Task> run(const Task& task) override {
        last_work_ = search_.work() + (plan_.tuning.eager ? 0 : work_a_task);
        std::vector<Task> rest = task.has_roots() ? search_roots(task) : resume(task);
        search_.stats.share_done += pass_on_share(task.share, rest);
        return rest;
    }

    Stats stats() const override { return search_.stats; }

   private:
    static constexpr std::uint64_t work_a_task = 1 << 21;

    std::vector<Task> search_roots(Task task) {
        const Core& core = plan_.core;
        while (task.has_roots()) {
            const Vertex rank = --task.end_rank;
            if (core.root_bound(rank, colours_seen_) <= floor_.size()) continue;
            std::vector<Task> rest = search(builder_.with_ranks(core.ordered.later(rank)),
                                            {&core.ordered.order.vertices[rank], 1});
            if (rest.empty() && search_.work() < last_work_) continue;
            if (task.has_roots()) rest.push_back(std::move(task));
            return rest;
        }
        return {};
    }

    std::vector<Task> resume(const Task& task) {
        if (!plan_.whole) return search(builder_.with_vertices(task.candidates), task.clique);
        const WholeCore& whole = *plan_.whole;
        return search_.search(whole.matrix, whole.set_of(task.candidates), task.clique, 0,
                              whole.order_below(task.clique));
    }

    std::vector<Task> search(const ComplementMatrix& matrix, Vertices clique) {
        return search_.search(matrix, matrix.all(), clique, 0, SizeSearch::Order::rough);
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

    const AllMaximum& plan_;
    WorkerContext& worker_;
    Incumbent floor_;
    MatrixBuilder builder_;
    SizeSearch search_;
    std::uint64_t last_work_ = 0;
    std::vector<Vertex> colours_seen_;
    Path path_;
};

std::unique_ptr<Searcher> AllMaximum::make_searcher(WorkerContext& worker) const {
    return std::make_unique<AllMaximumSearcher>(*this, worker);
}

}  // namespace

std::shared_ptr<Search> all_maximum(std::shared_ptr<const Graph> graph, std::size_t size,
                                    Tuning tuning, Shard shard, const GivenOrder& order) {
    return std::make_shared<AllMaximum>(std::move(graph), size, tuning, shard, order);
}

}  // namespace cliquetool
