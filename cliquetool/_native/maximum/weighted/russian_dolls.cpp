#include "maximum/weighted/russian_dolls.hpp"

#include <numeric>

#include "maximum/weighted/cover_bound.hpp"
#include "runtime/single_task_search.hpp"

namespace cliquetool {
namespace {

class RussianDolls final : public Searcher {
   public:
    RussianDolls(const Graph& graph, std::span<const Weight> weights, WeightedIncumbent& best,
                 WorkerContext& worker)
        : graph_(graph), weights_(weights), best_(best), worker_(worker) {}

    std::vector<Task> run(const Task& /*task*/) override {
        fill_matrix(light_first());
        matrix_.with_all([&](const auto& all) { solve_each_start(all); });
        best_.lower_ceiling(0);
        return {};
    }

    Stats stats() const override { return stats_; }

   private:
    // Among equal weights, the next has the heaviest neighbours among those that are left.
    std::vector<Vertex> light_first() const {
        std::vector<Vertex> order(graph_.vertex_count());
        std::iota(order.begin(), order.end(), 0);
        std::vector<Weight> around(order.size());
        for (const Vertex vertex : order) {
            for (const Vertex neighbour : graph_.neighbours(vertex))
                around[vertex] += weights_[neighbour];
        }
        for (auto next = order.begin(); next != order.end(); ++next) {
            worker_.check_stop();
            const auto chosen = std::ranges::min_element(next, order.end(), {}, [&](Vertex vertex) {
                return std::pair(weights_[vertex], ~around[vertex]);
            });
            std::rotate(next, chosen, chosen + 1);
            for (const Vertex neighbour : graph_.neighbours(*next))
                around[neighbour] -= weights_[*next];
        }
        return order;
    }

    void fill_matrix(const std::vector<Vertex>& order) {
        std::vector<Vertex> place(order.size());
        for (Vertex i = 0; i < order.size(); ++i) place[order[i]] = i;
        matrix_.resize(order.size());
        matrix_.vertices = order;
        for (std::size_t i = 0; i < order.size(); ++i) {
            for (const Vertex other : graph_.neighbours(order[i]))
                set_bit(matrix_.row(i), place[other]);
        }
        matrix_.invert();
        matrix_.weigh(weights_);
    }

    template <std::size_t Width>
    void solve_each_start(const BitSet<Width>& all) {
        BitSet<Width> start(all.words.size());
        for (std::size_t index = 0; index < matrix_.size() && !best_.is_proven(); ++index) {
            ceiling_ = heaviest_ + matrix_.weights[index];
            clique_.assign(1, matrix_.vertices[index]);
            expand(matrix_.neighbours_in(start, index), matrix_.weights[index]);
            optimum_up_to_.push_back(heaviest_);
            start.insert(index);
            stats_.share_done =
                static_cast<double>(index + 1) / static_cast<double>(matrix_.size());
        }
    }

    template <std::size_t Width>
    void expand(BitSet<Width> candidates, Weight weight) {
        if (++stats_.calls % 4096 == 0) {
            worker_.check_stop();
            worker_.publish(stats_);
        }
        if (weight > heaviest_) best_.offer(clique_, heaviest_ = weight);
        if (candidates.empty() || weight + optimum_up_to_[candidates.last()] <= heaviest_) return;
        Weight most = weight;
        candidates.for_each([&](std::size_t index) { most += matrix_.weights[index]; });
        while (most > heaviest_ && heaviest_ < ceiling_) {
            const std::size_t index = candidates.last();
            if (weight + optimum_up_to_[index] <= heaviest_) return;
            candidates.erase(index);
            most -= matrix_.weights[index];
            clique_.push_back(matrix_.vertices[index]);
            expand(matrix_.neighbours_in(candidates, index), weight + matrix_.weights[index]);
            clique_.pop_back();
        }
    }

    const Graph& graph_;
    std::span<const Weight> weights_;
    WeightedIncumbent& best_;
    WorkerContext& worker_;
    WeightedMatrix matrix_;
    std::vector<Weight> optimum_up_to_;  // by index
    Weight heaviest_ = 0;                // in the start at hand,
    Weight ceiling_ = 0;                 // and the most that it can become
    std::vector<Vertex> clique_;
    Stats stats_;
};

}  // namespace

std::shared_ptr<Search> russian_dolls(std::shared_ptr<const Graph> graph,
                                      std::vector<Weight> weights,
                                      std::shared_ptr<WeightedIncumbent> best) {
    const std::size_t depth = graph->clique_size_bound();
    return std::make_shared<SingleTaskSearch>(
        depth, [graph = std::move(graph), weights = std::move(weights),
                best = std::move(best)](WorkerContext& worker) {
            return std::make_unique<RussianDolls>(*graph, weights, *best, worker);
        });
}

}  // namespace cliquetool
