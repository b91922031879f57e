#include "weighted/heaviest.hpp"

#include <optional>

#include "maximum/filler.hpp"
#include "weighted/plan.hpp"
#include "weighted/tabu_search.hpp"
#include "weighted/weighted_search.hpp"

namespace cliquetool {
namespace {

class HeaviestSearcher final : public Searcher {
   public:
    HeaviestSearcher(const HeaviestPlan& plan, Outlet& outlet, std::uint64_t seed)
        : plan_(plan),
          best_(*plan.best),
          best_weight_(best_),
          outlet_(outlet),
          random_(seed),
          filler_(plan.core.ordered, &outlet),
          search_(plan.weights, best_, [this] { return pause(); }) {}

    std::vector<Task> run(const Task& task) override {
        std::vector<Task> rest =
            task.first_rank < task.end_rank ? search_roots(task) : resume(task);
        best_.close_part(task.bound);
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
            const std::size_t part = best_.open_part(plan_.roots[place].bound);
            best_.tighten(task.bound, place + 1 < task.end_rank ? plan_.roots[place + 1].bound : 0);
            std::ranges::move(search(Bits<0>::all(matrix_), held_, part), std::back_inserter(rest));
            best_.close_part(part);
        }
        return rest;
    }

    std::vector<Task> resume(const Task& task) {
        if (place_ != task.first_rank) {
            fill(task.first_rank);
            sort(task.first_rank);
        }
        Bits<0> candidates(matrix_.words());
        std::size_t index = 0;
        for (const Vertex vertex : task.candidates) {  // they are in the matrix's order
            while (matrix_.vertices[index] != vertex) ++index;
            candidates.insert(index);
        }
        return search(candidates, task.clique, task.bound);
    }

    std::vector<Task> search(const Bits<0>& candidates, Vertices clique, std::size_t part) {
        std::vector<Task> rest = search_.search(matrix_, candidates, clique, part);
        for (Task& task : rest) task.first_rank = task.end_rank = place_;
        return rest;
    }

    void fill(Vertex place) {
        const HeaviestPlan::Root& root = plan_.roots[place];
        const OrderedGraph& ordered = plan_.core.ordered;
        place_ = no_place;
        held_.assign(root.is_whole ? 0 : 1, ordered.order.vertices[root.rank]);
        held_weight_ = root.is_whole ? 0 : plan_.weights[held_[0]];
        static_cast<Matrix&>(unsorted_) = root.is_whole
                                              ? filler_.from_rank(root.rank)
                                              : filler_.with_ranks(ordered.later(root.rank));
        unsorted_.weigh(plan_.weights);
    }

    void sort(Vertex place) {
        tabu_.reset();
        search_.cut(unsorted_, unsorted_.search_order(), matrix_);
        place_ = place;
    }

    // Returns whether the search should leave its open branches as tasks.
    bool pause() {
        outlet_.check_stop();
        outlet_.publish(search_.stats);
        const std::uint64_t work = search_.work();
        const std::uint64_t done = work - std::exchange(work_at_pause_, work);
        if (plan_.tuning.heuristics && matrix_.size() > 0) {
            constexpr std::uint64_t early_work = 1 << 21;
            if (!tabu_) tabu_.emplace(matrix_, held_, held_weight_, best_, random_.next());
            tabu_->run(work < early_work ? done : done / 25);
        }
        constexpr std::uint64_t work_between_splits = 1 << 20;
        if (plan_.tuning.eager) return true;
        if (work < next_split_ || !outlet_.has_idle_threads()) return false;
        next_split_ = work + work_between_splits;
        return true;
    }

    static constexpr Vertex no_place = ~Vertex{0};

    const HeaviestPlan& plan_;
    HeaviestSoFar& best_;
    HeaviestSoFar::Watcher best_weight_;
    Outlet& outlet_;
    Random random_;
    MatrixFiller filler_;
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
    Heaviest(std::unique_ptr<const HeaviestPlan> plan, std::uint64_t seed)
        : plan_(std::move(plan)), seed_(seed) {}

    std::vector<Task> tasks() const override { return plan_->tasks; }
    std::unique_ptr<Searcher> make_searcher(Outlet& outlet) const override {
        return std::make_unique<HeaviestSearcher>(*plan_, outlet, seed_++);
    }
    std::size_t deepest() const override { return plan_->core.ordered.order.degeneracy + 2; }

   private:
    std::unique_ptr<const HeaviestPlan> plan_;
    mutable std::atomic<std::uint64_t> seed_;
};

}  // namespace

std::shared_ptr<Search> heaviest(std::shared_ptr<const Graph> graph, std::vector<Weight> weights,
                                 std::shared_ptr<HeaviestSoFar> best, std::uint64_t seed,
                                 Tuning tuning) {
    return std::make_shared<Heaviest>(
        std::make_unique<HeaviestPlan>(std::move(graph), std::move(weights), std::move(best),
                                       tuning),
        seed);
}

}  // namespace cliquetool
