#include "maximum/all_maximum.hpp"

#include <optional>

#include "maximum/branch_and_bound.hpp"
#include "maximum/whole_core.hpp"
#include "search/shards.hpp"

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
    std::unique_ptr<Searcher> make_searcher(Outlet& outlet) const override;
    std::size_t deepest() const override { return core.ordered.order.degeneracy + 2; }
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
    AllMaximumSearcher(const AllMaximum& plan, Outlet& outlet)
        : plan_(plan),
          outlet_(outlet),
          floor_(plan.graph->vertex_count() + 1, plan.floor.size()),
          filler_(plan.core.ordered, &outlet),
          search_(
              floor_, [this] { return pause(); }, plan.tuning.eager,
              [this](Vertices clique) { report(clique); }),
          path_(plan.deepest()) {}

    std::vector<Task> run(const Task& task) override {
        last_work_ = search_.work() + (plan_.tuning.eager ? 0 : work_a_task);
        std::vector<Task> rest =
            task.first_rank < task.end_rank ? search_roots(task) : resume(task);
        search_.stats.share_done += pass_on_share(task.share, rest);
        return rest;
    }

    Stats stats() const override { return search_.stats; }

   private:
    static constexpr std::uint64_t work_a_task = 1 << 21;

    std::vector<Task> search_roots(Task task) {
        const Core& core = plan_.core;
        while (task.first_rank < task.end_rank) {
            const Vertex rank = --task.end_rank;
            if (core.root_bound(rank, colours_seen_) <= floor_.size()) continue;
            std::vector<Task> rest = search(filler_.with_ranks(core.ordered.later(rank)),
                                            {&core.ordered.order.vertices[rank], 1});
            if (rest.empty() && search_.work() < last_work_) continue;
            if (task.first_rank < task.end_rank) rest.push_back(std::move(task));
            return rest;
        }
        return {};
    }

    std::vector<Task> resume(const Task& task) {
        if (!plan_.whole) return search(filler_.with_vertices(task.candidates), task.clique);
        const WholeCore& whole = *plan_.whole;
        return search_.search(whole.matrix, whole.set_of(task.candidates), task.clique, 0,
                              whole.order_below(task.clique));
    }

    std::vector<Task> search(const Matrix& matrix, Vertices clique) {
        return search_.search(matrix, Bits<0>::all(matrix), clique, 0,
                              BranchAndBound::Order::rough);
    }

    BranchAndBound::Next pause() {
        using enum BranchAndBound::Next;
        outlet_.check_stop();
        return search_.work() >= last_work_ ? share : go_on;
    }

    void report(Vertices clique) {
        if (!outlet_.lists()) return;
        path_.follow(clique);
        outlet_.report(path_.clique(clique.size()));
    }

    const AllMaximum& plan_;
    Outlet& outlet_;
    Incumbent floor_;
    MatrixFiller filler_;
    BranchAndBound search_;
    std::uint64_t last_work_ = 0;
    std::vector<Vertex> colours_seen_;
    Path path_;
};

std::unique_ptr<Searcher> AllMaximum::make_searcher(Outlet& outlet) const {
    return std::make_unique<AllMaximumSearcher>(*this, outlet);
}

}  // namespace

std::shared_ptr<Search> all_maximum(std::shared_ptr<const Graph> graph, std::size_t size,
                                    Tuning tuning, Shard shard, const GivenOrder& order) {
    return std::make_shared<AllMaximum>(std::move(graph), size, tuning, shard, order);
}

}  // namespace cliquetool
