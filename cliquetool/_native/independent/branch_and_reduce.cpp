#include "independent/branch_and_reduce.hpp"

#include "independent/clique_covers.hpp"
#include "runtime/single_task_search.hpp"

namespace cliquetool {
namespace {

// What a part must beat may be negative, if the other parts could do without it.
using Goal = __int128_t;

struct Solution {
    std::vector<Vertex> members;
    Goal weight = 0;
};

class BranchAndReduce final : public Searcher {
   public:
    BranchAndReduce(const Component& whole, WeightedIncumbent& best, ReductionRules rules,
                    WorkerContext& worker)
        : whole_(whole), best_(best), rules_(rules), worker_(worker) {}

    std::vector<Task> run(const Task& /*task*/) override {
        const auto bound = static_cast<Goal>(clique_cover_bound(*whole_.graph, whole_.weights));
        for (bool is_done = whole_.graph->vertex_count() == 0; !is_done;) {
            try {
                first_goal_ = best_.value();
                const auto found = branch(whole_, static_cast<Goal>(first_goal_), bound);
                if (found) best_.offer(found->members, static_cast<Weight>(found->weight));
                is_done = true;
            } catch (const Outdated&) {
                continue;
            }
        }
        best_.lower_ceiling(0);
        return {};
    }

    Stats stats() const override { return stats_; }

   private:
    // Another method has found a better set, with which the search starts again.
    struct Outdated : std::exception {};

    // A best set of a connected graph, unless none beats the goal.
    std::optional<Solution> branch(const Component& part, Goal goal, Goal bound) {
        worker_.check_stop();
        if (++stats_.calls % 8 == 0) worker_.publish(stats_);
        if (best_.value() != first_goal_) throw Outdated();
        const Vertex vertex = branching_vertex(*part.graph);
        std::optional<Solution> best;
        for (const bool takes_it : {false, true}) {
            if (bound <= goal) break;
            Reducer reducer(*part.graph, part.weights);
            if (takes_it) {
                reducer.include({&vertex, 1});
            } else {
                reducer.exclude(part.weights.empty() ? with_mirrors(*part.graph, vertex)
                                                     : std::vector{vertex});
            }
            if (std::optional<Solution> found = solve(reducer, goal)) {
                goal = found->weight;
                best = std::move(found);
            }
        }
        stats_.useless_calls += best ? 0 : 1;
        return best;
    }

    std::optional<Solution> solve(Reducer& reducer, Goal goal) {
        reducer.apply(rules_);
        std::vector<Component> parts = reducer.components();
        std::vector<Goal> bounds;
        auto total = static_cast<Goal>(reducer.offset());
        for (const Component& part : parts) {
            total += bounds.emplace_back(clique_cover_bound(*part.graph, part.weights));
        }
        std::vector<Vertex> chosen;
        for (std::size_t i = 0; i < parts.size() && total > goal; ++i) {
            total -= bounds[i];
            const std::optional<Solution> found = branch(parts[i], goal - total, bounds[i]);
            if (!found) return std::nullopt;
            total += found->weight;
            for (const Vertex member : found->members) chosen.push_back(parts[i].vertices[member]);
        }
        if (total <= goal) return std::nullopt;
        return Solution{.members = reducer.lift(chosen), .weight = total};
    }

    // The highest degree, and among those the fewest edges between the neighbours.
    static Vertex branching_vertex(const Graph& graph) {
        const std::size_t largest = graph.max_degree();
        std::pair best(~std::size_t{0}, Vertex{0});
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
            if (graph.degree(vertex) < largest) continue;
            std::size_t inner = 0;
            for (const Vertex neighbour : graph.neighbours(vertex)) {
                for_each_common(graph.neighbours(vertex), graph.neighbours(neighbour),
                                [&](std::size_t /*index*/) { ++inner; });
            }
            best = std::min(best, {inner, vertex});
        }
        return best.second;
    }

    // If no best set holds the vertex, each holds two of its neighbours. So it holds no mirror: a
    // vertex that is adjacent to all of those neighbours but a clique (Fomin, Grandoni, Kratsch).
    static std::vector<Vertex> with_mirrors(const Graph& graph, Vertex vertex) {
        std::vector<Vertex> found{vertex};
        const Vertices around = graph.neighbours(vertex);
        if (around.size() > word_bits) return found;
        std::vector<Word> rows(graph.vertex_count());
        for (std::size_t i = 0; i < around.size(); ++i) {
            for (const Vertex other : graph.neighbours(around[i])) rows[other] |= bit(i);
        }
        for (Vertex other = 0; other < rows.size(); ++other) {
            if (rows[other] == 0 || other == vertex) continue;
            const Word rest = first_bits(around.size()) & ~rows[other];
            bool is_clique = true;
            for (Word left = rest; left != 0 && is_clique; left = without_lowest(left)) {
                is_clique = (without_lowest(left) & ~rows[around[lowest_bit(left)]]) == 0;
            }
            if (is_clique && !graph.adjacent(vertex, other)) found.push_back(other);
        }
        return found;
    }

    const Component& whole_;
    WeightedIncumbent& best_;
    ReductionRules rules_;
    WorkerContext& worker_;
    Weight first_goal_ = 0;
    Stats stats_;
};

}  // namespace

std::shared_ptr<Search> branch_and_reduce(std::shared_ptr<const Graph> graph,
                                          std::vector<Weight> weights,
                                          std::shared_ptr<WeightedIncumbent> best,
                                          ReductionRules rules) {
    const std::size_t depth = graph->vertex_count();
    Component whole{.graph = std::move(graph), .weights = std::move(weights), .vertices = {}};
    return std::make_shared<SingleTaskSearch>(
        depth, [whole = std::move(whole), best = std::move(best), rules](WorkerContext& worker) {
            return std::make_unique<BranchAndReduce>(whole, *best, rules, worker);
        });
}

}  // namespace cliquetool
