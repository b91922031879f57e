#include "maximum/weighted/solver.hpp"

#include <optional>

#include "maximum/weighted/plan.hpp"
#include "maximum/weighted/tabu_search.hpp"
#include "maximum/weighted/weight_search.hpp"
#include "runtime/matrix_builder.hpp"

namespace cliquetool {
namespace {

class WeightedSearcher final : public Searcher {
   public:
    WeightedSearcher(const WeightedPlan& plan, WorkerContext& worker, std::uint64_t seed)
        : plan_(plan),
          best_(*plan.best),
          best_weight_(best_),
          worker_(worker),
          random_(seed),
          builder_(plan.core.ordered, &worker),
          search_(plan.weights, best_, [this] { return pause(); }) {}

    std::vector<Task> run(const Task& task) override {
        std::vector<Task> rest =
            task.first_rank < task.end_rank ? search_roots(task) : resume(task);
        best_.close_subproblem(task.bound);
        return rest;
    }

    Stats stats() const override { return search_.stats; }

   private:
    std::vector<Task> search_roots(const Task& task) {
        std::vector<Task> rest;
        for (Vertex place = task.first_rank; place < task.end_rank; ++place) {
            if (best_.tighten(task.bound, plan_.roots[place].bound) <= best_weight_()) break;
            fill(place);
            if (!search_.may_improve(unsorted_, held_weight_)) continue;
            sort(place);
            const std::size_t part = best_.open_subproblem(plan_.roots[place].bound);
            best_.tighten(task.bound, place + 1 < task.end_rank ? plan_.roots[place + 1].bound : 0);
            std::ranges::move(search(matrix_.all(), held_, part), std::back_inserter(rest));
            best_.close_subproblem(part);
        }
        return rest;
    }

    std::vector<Task> resume(const Task& task) {
        if (place_ != task.first_rank) {
            fill(task.first_rank);
            sort(task.first_rank);
        }
        BitSet<0> candidates(matrix_.words());
        std::size_t index = 0;
        for (const Vertex vertex : task.candidates) {  // they are in the matrix's order
            while (matrix_.vertices[index] != vertex) ++index;
            candidates.insert(index);
        }
        return search(candidates, task.clique, task.bound);
    }

    std::vector<Task> search(const BitSet<0>& candidates, Vertices clique, std::size_t part) {
        std::vector<Task> rest = search_.search(matrix_, candidates, clique, part);
        for (Task& task : rest) task.first_rank = task.end_rank = place_;
        return rest;
    }

    void fill(Vertex place) {
        const WeightedPlan::Root& root = plan_.roots[place];
        const OrderedGraph& ordered = plan_.core.ordered;
        place_ = no_place;
        held_.assign(root.is_whole ? 0 : 1, ordered.order.vertices[root.rank]);
        held_weight_ = root.is_whole ? 0 : plan_.weights[held_[0]];
        static_cast<ComplementMatrix&>(unsorted_) =
            root.is_whole ? builder_.from_rank(root.rank)
                          : builder_.with_ranks(ordered.later(root.rank));
        unsorted_.weigh(plan_.weights);
    }

    void sort(Vertex place) {
        tabu_.reset();
        search_.cut(unsorted_, unsorted_.search_order(), matrix_);
        place_ = place;
    }

    // Returns whether the search should leave its open branches as tasks.
    bool pause() {
        worker_.check_stop();
        worker_.publish(search_.stats);
        const std::uint64_t work = search_.work();
        const std::uint64_t done = work - std::exchange(work_at_pause_, work);
        if (plan_.tuning.heuristics && matrix_.size() > 0) {
            constexpr std::uint64_t early_work = 1 << 21;
            if (!tabu_) tabu_.emplace(matrix_, held_, held_weight_, best_, random_.next());
            tabu_->run(work < early_work ? done : done / 25);
        }
        constexpr std::uint64_t work_between_splits = 1 << 20;
        if (plan_.tuning.eager) return true;
        if (work < next_split_ || !worker_.has_idle_threads()) return false;
        next_split_ = work + work_between_splits;
        return true;
    }

    static constexpr Vertex no_place = ~Vertex{0};

    const WeightedPlan& plan_;
    WeightedIncumbent& best_;
    WeightedIncumbent::Watcher best_weight_;
    WorkerContext& worker_;
    Random random_;
    MatrixBuilder builder_;
    WeightedSearch search_;
    // The root at hand.
    Vertex place_ = no_place;
    std::vector<Vertex> held_;
    Weight held_weight_ = 0;
    WeightedMatrix unsorted_;
    WeightedMatrix matrix_;
    std::optional<TabuSearch> tabu_;

    std::uint64_t work_at_pause_ = 0;
    std::uint64_t next_split_ = 0;
};

class Heaviest final : public Search {
   public:
    Heaviest(std::unique_ptr<const WeightedPlan> plan, std::uint64_t seed)
        : plan_(std::move(plan)), seed_(seed) {}

    std::vector<Task> tasks() const override { return plan_->tasks; }
    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override {
        return std::make_unique<WeightedSearcher>(*plan_, worker, seed_++);
    }
    std::size_t max_depth() const override { return plan_->core.ordered.order.degeneracy + 2; }

   private:
    std::unique_ptr<const WeightedPlan> plan_;
    mutable std::atomic<std::uint64_t> seed_;
};

}  // namespace

std::shared_ptr<Search> heaviest(std::shared_ptr<const Graph> graph, std::vector<Weight> weights,
                                 std::shared_ptr<WeightedIncumbent> best, std::uint64_t seed,
                                 Tuning tuning) {
    return std::make_shared<Heaviest>(
        std::make_unique<WeightedPlan>(std::move(graph), std::move(weights), std::move(best),
                                       tuning),
        seed);
}

}  // namespace cliquetool
