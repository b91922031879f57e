#include "maximal/maximal_search.hpp"

#include <optional>

#include "maximal/root_neighbourhood.hpp"
#include "maximal/wide.hpp"

namespace cliquetool {
namespace {

class MaximalSearcher final : public Searcher {
   public:
    MaximalSearcher(const OrderedGraph& ordered, SizeRange sizes, bool in_groups,
                    const Floor& floor, WorkerContext& worker)
        : ordered_(ordered),
          state_(worker, sizes, in_groups, floor, ordered.order.degeneracy + 1),
          matrix_(ordered),
          wide_(state_, matrix_) {}

    std::vector<Task> run(const Task& task) override {
        state_.begin_task();
        if (task.clique.empty()) {
            search_roots(task.first_rank, task.end_rank);
        } else {
            const Vertex rank = ordered_.order.rank[task.clique.front()];
            state_.path.follow(task.clique);
            if (enter_root(rank)) wide_.resume(task);
        }
        return state_.end_task(task.share);
    }

    Stats stats() const override { return state_.stats; }

   private:
    void search_roots(Vertex first, Vertex end) {
        for (Vertex rank = first; rank < end; ++rank) {
            if (state_.spent()) {
                state_.defer(Task::of_roots(rank, end), end - rank, end - first);
                return;
            }
            ordered_.graph.prefetch(Vertices(ordered_.order.vertices).subspan(rank));
            search_root(rank);
        }
    }

    void search_root(Vertex rank) {
        state_.follow_floor();
        state_.path.set(0, ordered_.order.vertices[rank]);
        if (1 + ordered_.later(rank).size() >= state_.sizes.min &&
            !ordered_.follows_its_twin(rank) && enter_root(rank)) {
            wide_.search(1);
        } else {
            state_.call([] {});
        }
    }

    // Builds its matrix. False if no clique that is wanted starts there.
    bool enter_root(Vertex rank) {
        if (root_ == rank) return true;
        root_.reset();
        matrix_.choose_columns(rank);
        wide_.forget();
        // Of the two ways to rule a root out, the likelier goes first.
        const bool tests_size = wide_.tests_size(1);
        if (tests_size) {
            matrix_.fill_columns(state_.worker);
            if (!wide_.may_hold_wanted(1)) return false;
        }
        const std::size_t least = std::max<std::size_t>(1, state_.sizes.min - 1);
        if (!matrix_.fill_earlier(least, state_.worker)) return false;
        if (!tests_size) matrix_.fill_columns(state_.worker);
        root_ = rank;
        return true;
    }

    const OrderedGraph& ordered_;
    EnumerationState state_;
    RootNeighbourhood matrix_;
    std::optional<Vertex> root_;
    WideSearch wide_;
};

class MaximalSearch final : public Search {
   public:
    MaximalSearch(std::shared_ptr<const Graph> graph, SizeRange sizes, bool in_groups,
                  const GivenOrder& order, Floor floor = {})
        : graph_(std::move(graph)),
          ordered_(*graph_, 0, order),
          sizes_(sizes),
          in_groups_(in_groups),
          floor_(std::move(floor)) {}

    // Runs of roots whose matrices take about equal work. Budgets cut them further.
    std::vector<Task> first_tasks() const override {
        constexpr std::size_t steps_a_task = 1 << 18;
        constexpr std::size_t steps_a_root = 32;
        double total_weight = 0;
        const auto add = [&](Task& task, Vertex rank) {
            const std::size_t width = ordered_.later(rank).size() + 1;
            const std::size_t cells = width * graph_->degree(ordered_.order.vertices[rank]);
            const double weight =
                steps_a_root + (static_cast<double>(width) * static_cast<double>(cells));
            task.share += weight;
            total_weight += weight;
            return steps_a_root + cells;
        };
        const auto end_rank = static_cast<Vertex>(graph_->vertex_count());
        std::vector<Task> tasks =
            group_roots(std::views::iota(Vertex{0}, end_rank), steps_a_task, add);
        for (Task& task : tasks) task.share /= total_weight;
        return tasks;
    }

    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override {
        return std::make_unique<MaximalSearcher>(ordered_, sizes_, in_groups_, floor_, worker);
    }

    std::size_t max_depth() const override { return ordered_.order.degeneracy + 1; }
    const OrderedGraph* ordered_graph() const override { return &ordered_; }

   private:
    std::shared_ptr<const Graph> graph_;
    OrderedGraph ordered_;
    SizeRange sizes_;
    bool in_groups_;
    Floor floor_;
};

}  // namespace

std::shared_ptr<Search> maximal_search(std::shared_ptr<const Graph> graph, SizeRange sizes,
                                       const GivenOrder& order) {
    return std::make_shared<MaximalSearch>(std::move(graph), sizes, false, order);
}

std::shared_ptr<Search> maximal_search_above(std::shared_ptr<const Graph> graph, SizeRange sizes,
                                             Floor floor) {
    return std::make_shared<MaximalSearch>(std::move(graph), sizes, false, GivenOrder(),
                                           std::move(floor));
}

std::shared_ptr<Search> grouped_search(std::shared_ptr<const Graph> graph, std::size_t size) {
    return std::make_shared<MaximalSearch>(std::move(graph), SizeRange{.min = size}, true,
                                           GivenOrder());
}

}  // namespace cliquetool
