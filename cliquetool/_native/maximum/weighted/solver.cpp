#include "maximum/weighted/solver.hpp"

#include <optional>

#include "maximum/weighted/plan.hpp"
#include "maximum/weighted/tabu_search.hpp"
#include "maximum/weighted/weight_search.hpp"
#include "maximum/work_sharing.hpp"
#include "runtime/matrix_builder.hpp"

namespace cliquetool {
namespace {

class WeightedSearcher final : public Searcher {
   public:
    WeightedSearcher(const WeightedPlan& plan, WorkerContext& worker, std::uint64_t seed)
        : plan_(plan),
          best_(*plan.best),
          worker_(worker),
          random_(seed),
          builder_(plan.core.ordered, &worker),
          search_(plan.weights, best_, [this] { return pause(); }),
          sharing_(1 << 20, plan.tuning.eager) {}

    std::vector<Task> run(const Task& task) override {
        return task.has_roots() ? search_roots(task) : resume(task);
    }

    Stats stats() const override { return search_.stats; }

   private:
    std::vector<Task> search_roots(const Task& task) {
        std::vector<Task> rest;
        Weight bound = task.weight_bound;  // of the roots that are not yet begun
        for (Vertex index = task.first_rank; index < task.end_rank; ++index) {
            const Weight own_bound = plan_.roots[index].bound;
            best_.tighten_subproblem(bound, own_bound);
            if (bound <= best_.value()) break;
            fill(index);
            if (!search_.may_improve(unsorted_, held_weight_)) continue;
            sort(index);
            best_.open_subproblem(own_bound);
            best_.tighten_subproblem(bound,
                                     index + 1 < task.end_rank ? plan_.roots[index + 1].bound : 0);
            std::ranges::move(search(matrix_.all(), held_, own_bound), std::back_inserter(rest));
        }
        best_.close_subproblem(bound);
        return rest;
    }

    std::vector<Task> resume(const Task& task) {
        if (best_.is_proven()) {
            best_.close_subproblem(task.weight_bound);
            return {};
        }
        if (root_index_ != task.root_index) {
            fill(task.root_index);
            sort(task.root_index);
        }
        BitSet<0> candidates(matrix_.words());
        std::size_t index = 0;
        for (const Vertex vertex : task.candidates) {  // they are in the matrix's order
            while (matrix_.vertices[index] != vertex) ++index;
            candidates.insert(index);
        }
        return search(candidates, task.clique, task.weight_bound);
    }

    std::vector<Task> search(const BitSet<0>& candidates, Vertices clique, Weight bound) {
        std::vector<Task> rest = search_.search(matrix_, candidates, clique, bound);
        for (Task& task : rest) task.root_index = root_index_;
        return rest;
    }

    void fill(Vertex index) {
        const WeightedPlan::Root& root = plan_.roots[index];
        const OrderedGraph& ordered = plan_.core.ordered;
        root_index_ = no_root;
        held_.assign(root.is_whole ? 0 : 1, ordered.order.vertices[root.rank]);
        held_weight_ = root.is_whole ? 0 : plan_.weights[held_[0]];
        static_cast<ComplementMatrix&>(unsorted_) =
            root.is_whole ? builder_.from_rank(root.rank)
                          : builder_.with_ranks(ordered.later(root.rank));
        unsorted_.weigh(plan_.weights);
    }

    void sort(Vertex index) {
        tabu_search_.reset();
        search_.cut(unsorted_, unsorted_.search_order(), matrix_);
        root_index_ = index;
    }

    AfterPause pause() {
        worker_.check_stop();
        worker_.publish(search_.stats);
        const std::uint64_t work = search_.work();
        const std::uint64_t done = work - std::exchange(work_at_pause_, work);
        if (plan_.tuning.heuristics && matrix_.size() > 0) {
            constexpr std::uint64_t early_work = 1 << 21;
            if (!tabu_search_)
                tabu_search_.emplace(matrix_, held_, held_weight_, best_, random_.next());
            tabu_search_->run(work < early_work ? done : done / 25);
        }
        if (best_.is_proven()) return AfterPause::leave;
        return sharing_.decide(worker_, work);
    }

    static constexpr Vertex no_root = ~Vertex{0};

    const WeightedPlan& plan_;
    WeightedIncumbent& best_;
    WorkerContext& worker_;
    Random random_;
    MatrixBuilder builder_;
    WeightSearch search_;
    // The root at hand.
    Vertex root_index_ = no_root;
    std::vector<Vertex> held_;
    Weight held_weight_ = 0;
    WeightedMatrix unsorted_;
    WeightedMatrix matrix_;
    std::optional<TabuSearch> tabu_search_;

    std::uint64_t work_at_pause_ = 0;
    WorkSharing sharing_;
};

class WeightedSolver final : public Search {
   public:
    WeightedSolver(std::unique_ptr<const WeightedPlan> plan, std::uint64_t seed)
        : plan_(std::move(plan)), seed_(seed) {}

    std::vector<Task> first_tasks() const override { return plan_->tasks; }
    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override {
        return std::make_unique<WeightedSearcher>(*plan_, worker, seed_++);
    }
    std::size_t max_depth() const override { return plan_->core.ordered.order.degeneracy + 2; }

   private:
    std::unique_ptr<const WeightedPlan> plan_;
    mutable std::atomic<std::uint64_t> seed_;
};

}  // namespace

std::shared_ptr<Search> weighted_search(std::shared_ptr<const Graph> graph,
                                        std::vector<Weight> weights,
                                        std::shared_ptr<WeightedIncumbent> best, std::uint64_t seed,
                                        Tuning tuning) {
    return std::make_shared<WeightedSolver>(
        std::make_unique<WeightedPlan>(std::move(graph), std::move(weights), std::move(best),
                                       tuning),
        seed);
}

}  // namespace cliquetool
