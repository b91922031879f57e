#include "maximum/solver.hpp"

#include <optional>

#include "maximum/local_search.hpp"
#include "maximum/prepared_core.hpp"
#include "maximum/recolouring.hpp"
#include "maximum/size_search.hpp"
#include "maximum/work_sharing.hpp"

namespace cliquetool {
namespace {

// What the threads share. The first task fills in the matrix before any other exists.
struct Plan {
    Plan(const Graph& graph, Incumbent& incumbent, std::uint64_t random_seed, Tuning chosen,
         const std::optional<GivenOrder>& order)
        : best(incumbent),
          seed(random_seed),
          tuning(chosen),
          is_in_slices(order.has_value()),
          core(graph, incumbent, chosen.heuristics && !order,
               order ? Vertices(*order) : Vertices()) {
        if (!is_in_slices) return;
        whole = WholeCore::for_size(core, best, tuning);
        best.open_subproblem(best.upper_bound());  // for all that is searched elsewhere
    }

    Incumbent& best;
    const std::uint64_t seed;
    const Tuning tuning;
    const bool is_in_slices;
    const Core core;
    std::optional<WholeCore> whole;
    std::atomic<std::uint64_t> searchers = 0;
};

class MaximumSearcher final : public Searcher {
   public:
    MaximumSearcher(Plan& plan, WorkerContext& worker)
        : plan_(plan),
          best_(plan.best),
          worker_(worker),
          seed_(plan.seed + plan.searchers++),
          builder_(plan.core.ordered, &worker),
          search_(
              plan.best, [this] { return pause(); }, plan.tuning.eager),
          sharing_(1 << 18, plan.tuning.eager) {}

    std::vector<Task> run(const Task& task) override {
        if (task.size_bound == 0) return begin();
        if (plan_.is_in_slices) best_.open_subproblem(task.size_bound);
        std::vector<Task> rest = task.has_roots() ? search_roots(task) : resume(task);
        if (plan_.is_in_slices) {
            for (const Task& part : rest) best_.close_subproblem(part.size_bound);
        }
        return rest;
    }

    Stats stats() const override { return search_.stats; }

   private:
    std::vector<Task> begin() {
        const Core& core = plan_.core;
        const Vertex first = core.first_rank(best_.size());
        if (best_.is_proven()) return {};
        if (core.end_rank() - first <= plan_.tuning.largest_matrix) return begin_in_matrix(first);
        std::vector<Task> tasks = core.root_tasks(first);
        for (const Task& task : tasks) best_.open_subproblem(task.size_bound);
        return tasks;
    }

    std::vector<Task> search_roots(const Task& task) {
        const Core& core = plan_.core;
        std::vector<Task> rest;
        const Vertex first = std::max(task.first_rank, core.first_rank(best_.size()));
        for (Vertex rank = task.end_rank; rank-- > first && !best_.is_proven();) {
            const Vertices later = core.ordered.later(rank);
            if (later.size() < best_.size()) continue;
            const std::size_t bound = core.root_bound(rank, colours_seen_);
            if (bound <= best_.size()) continue;
            best_.open_subproblem(bound);
            for (Task& part : search(builder_.with_ranks(later),
                                     {&core.ordered.order.vertices[rank], 1}, bound)) {
                rest.push_back(std::move(part));
            }
            if (!rest.empty() && rank > first) {
                Task& other_roots = rest.emplace_back(task);
                other_roots.end_rank = rank;
                return rest;  // with the task's bound still open
            }
        }
        best_.close_subproblem(task.size_bound);
        return rest;
    }

    std::vector<Task> search(const ComplementMatrix& matrix, Vertices clique, std::size_t bound) {
        const auto all = matrix.all();
        return search_.search(matrix, all, clique, bound, SizeSearch::Order::rough);
    }

    std::vector<Task> resume(const Task& task) {
        if (task.size_bound <= best_.size() || best_.is_proven()) {
            best_.close_subproblem(task.size_bound);
            return {};
        }
        if (!plan_.whole) {
            return search(builder_.with_vertices(task.candidates), task.clique, task.size_bound);
        }
        const WholeCore& whole = *plan_.whole;
        return search_.search(whole.matrix, whole.set_of(task.candidates), task.clique,
                              task.size_bound, whole.order_below(task.clique));
    }

    Task adopt(ComplementMatrix matrix, bool is_by_colour) {
        local_search_.reset();
        plan_.whole.emplace(std::move(matrix), plan_.core.end_rank(), is_by_colour);
        Task everything = plan_.whole->everything();
        everything.size_bound = best_.upper_bound();
        best_.open_subproblem(everything.size_bound);
        return everything;
    }

    // Rounds of growing length share the time between the search, the local search and the
    // colouring, so that an easy graph pays little for what only a hard one needs.
    std::vector<Task> begin_in_matrix(Vertex first) {
        constexpr std::uint64_t first_round = 1 << 18;
        constexpr std::uint64_t last_round = 1 << 23;
        const ComplementMatrix& by_degree = builder_.from_rank(first);
        std::vector<Task> tasks{adopt(by_degree, false)};

        const std::size_t greedy_colours = best_.upper_bound();
        std::optional<Recolouring> colouring;
        std::size_t adopted_colours = greedy_colours;
        for (std::uint64_t work = first_round; work <= last_round; work *= 2) {
            search_for(work, tasks);
            if (tasks.empty() || !plan_.tuning.heuristics) break;
            search_locally(work);
            if (!Recolouring::suits(by_degree)) continue;
            if (!colouring) colouring.emplace(by_degree, seed_);
            colouring->run(adopted_colours < greedy_colours ? work : work / 8, best_.size());
            best_.lower_ceiling(colouring->colours());
            if (colouring->colours() < adopted_colours &&
                colouring->closes_gap(best_.size(), greedy_colours)) {
                adopted_colours = colouring->colours();
                for (const Task& old :
                     std::exchange(tasks, {adopt(colouring->matrix_by_colour(), true)})) {
                    best_.close_subproblem(old.size_bound);
                }
            }
        }
        return tasks;
    }

    void search_for(std::uint64_t work, std::vector<Task>& tasks) {
        const std::uint64_t end = search_.work() + work;
        round_end_ = end;
        while (!tasks.empty() && search_.work() < end) {
            const Task task = std::move(tasks.back());
            tasks.pop_back();
            for (Task& part : resume(task)) tasks.push_back(std::move(part));
        }
        round_end_.reset();
    }

    void search_locally(std::uint64_t work) {
        if (!plan_.whole || !plan_.tuning.heuristics) return;
        if (!local_search_) local_search_.emplace(plan_.whole->matrix, best_, seed_++);
        local_search_->run(work);
    }

    AfterPause pause() {
        using enum AfterPause;
        worker_.check_stop();
        worker_.publish(search_.stats);
        const std::uint64_t done = search_.work() - std::exchange(work_at_pause_, search_.work());
        if (round_end_) return search_.work() >= *round_end_ ? leave : go_on;
        constexpr std::uint64_t early_work = 1 << 28;
        search_locally(done / (search_.work() < early_work ? 12 : 40));
        return sharing_.decide(worker_, search_.work());
    }

    Plan& plan_;
    Incumbent& best_;
    WorkerContext& worker_;
    std::uint64_t seed_;
    MatrixBuilder builder_;
    SizeSearch search_;
    std::optional<LocalSearch> local_search_;
    std::optional<std::uint64_t> round_end_;
    std::uint64_t work_at_pause_ = 0;
    WorkSharing sharing_;
    std::vector<Vertex> colours_seen_;
};

class TunedMaximum final : public Search {
   public:
    TunedMaximum(std::shared_ptr<const Graph> graph, std::shared_ptr<Incumbent> best,
                 std::uint64_t seed, Tuning tuning, const std::optional<GivenOrder>& order)
        : graph_(std::move(graph)),
          best_(std::move(best)),
          plan_(std::make_unique<Plan>(*graph_, *best_, seed, tuning, order)) {}

    std::vector<Task> tasks() const override {
        if (!plan_->is_in_slices) return {Task()};
        if (best_->is_proven()) return {};
        const std::optional<WholeCore>& whole = plan_->whole;
        if (!whole) return plan_->core.root_tasks(plan_->core.first_rank(best_->size()));
        Task everything = whole->everything();
        everything.size_bound = best_->upper_bound();
        return {everything};
    }
    Vertices order() const override { return plan_->core.ordered.order.vertices; }
    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override {
        return std::make_unique<MaximumSearcher>(*plan_, worker);
    }
    std::size_t max_depth() const override { return plan_->core.ordered.order.degeneracy + 2; }

   private:
    std::shared_ptr<const Graph> graph_;
    std::shared_ptr<Incumbent> best_;
    std::unique_ptr<Plan> plan_;
};

}  // namespace

std::shared_ptr<Search> maximum_search(std::shared_ptr<const Graph> graph,
                                       std::shared_ptr<Incumbent> best, std::uint64_t seed,
                                       Tuning tuning) {
    return std::make_shared<TunedMaximum>(std::move(graph), std::move(best), seed, tuning,
                                          std::nullopt);
}

std::shared_ptr<Search> maximum_in_slices(std::shared_ptr<const Graph> graph,
                                          std::shared_ptr<Incumbent> best, std::uint64_t seed,
                                          const GivenOrder& order) {
    return std::make_shared<TunedMaximum>(std::move(graph), std::move(best), seed, Tuning(), order);
}

}  // namespace cliquetool
