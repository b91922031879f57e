#include "independent/clique_covers.hpp"

#include <set>

#include "core/interrupt_check.hpp"
#include "independent/vertex_sets.hpp"

namespace cliquetool {
namespace {

// Grows cliques from lists of candidates.
class CliqueGrower {
   public:
    explicit CliqueGrower(const Graph& graph) : graph_(graph) {}

    // The candidates are the neighbours that `is_wanted` lets in.
    template <class IsWanted>
    void start(Vertex vertex, IsWanted is_wanted) {
        clique.assign(1, vertex);
        candidates.clear();
        std::ranges::copy_if(graph_.neighbours(vertex), std::back_inserter(candidates), is_wanted);
        interrupts.tick(1 + graph_.degree(vertex));
    }

    void add(Vertex vertex) {
        clique.push_back(vertex);
        if (graph_.degree(vertex) > 16 * candidates.size()) {
            std::erase_if(candidates,
                          [&](Vertex other) { return !graph_.adjacent(vertex, other); });
        } else {
            marks_.clear(graph_.vertex_count());
            for (const Vertex neighbour : graph_.neighbours(vertex)) marks_.insert(neighbour);
            std::erase_if(candidates, [&](Vertex other) { return !marks_.contains(other); });
        }
        interrupts.tick(1 + std::min(graph_.degree(vertex), 16 * candidates.size()));
    }

    // Always takes the candidate of the highest `worth`.
    template <class Worth>
    void finish(Worth worth) {
        while (!candidates.empty()) add(std::ranges::max(candidates, {}, worth));
    }

    std::vector<Vertex> clique;
    std::vector<Vertex> candidates;
    InterruptCheck interrupts;

   private:
    const Graph& graph_;
    Marks marks_;
};

bool any(Vertex /*vertex*/) { return true; }

}  // namespace

Weight clique_cover_bound(const Graph& graph, VertexWeights weights) {
    std::vector<Weight> left(graph.vertex_count());
    for (Vertex vertex = 0; vertex < left.size(); ++vertex) left[vertex] = weights[vertex];
    CliqueGrower grower(graph);
    Weight bound = 0;
    for (const Vertex vertex : graph.by_ascending_degree()) {
        while (left[vertex] > 0) {
            grower.start(vertex, [&](Vertex other) { return left[other] > 0; });
            grower.finish([&](Vertex other) { return ~graph.degree(other); });
            Weight amount = left[vertex];
            for (const Vertex member : grower.clique) amount = std::min(amount, left[member]);
            for (const Vertex member : grower.clique) left[member] -= amount;
            bound += amount;
        }
    }
    return bound;
}

// A candidate is worth the edges that it would cover to the clique so far and to the candidates.
VertexLists edge_clique_cover(const Graph& graph, std::uint64_t most_steps) {
    VertexLists cliques;
    CliqueGrower grower(graph);
    std::vector<std::uint8_t> is_open(2 * graph.edge_count(), 1);
    std::vector<Vertex> worth(graph.vertex_count());
    std::uint64_t steps = 0;
    const auto for_each_arc = [&](Vertex vertex, Vertices ascending, auto visit) {
        for_each_common(graph.neighbours(vertex), ascending, [&](std::size_t index) {
            visit(is_open[graph.first_arc(vertex) + index]);
        });
        const std::size_t work =
            8 + std::min(graph.degree(vertex) + ascending.size(), 16 * ascending.size());
        grower.interrupts.tick(work);
        steps += work;
    };
    for (const Vertex vertex : graph.by_ascending_degree()) {
        for (std::size_t index = 0; index < graph.degree(vertex); ++index) {
            if (is_open[graph.first_arc(vertex) + index] == 0) continue;
            if (steps > most_steps) return {};
            grower.start(vertex, any);
            grower.add(graph.neighbours(vertex)[index]);
            std::vector<Vertex> near = grower.candidates;
            for (const Vertex member : grower.clique)
                near.insert(std::ranges::lower_bound(near, member), member);
            for (const Vertex candidate : grower.candidates) {
                worth[candidate] = 0;
                for_each_arc(candidate, near,
                             [&](std::uint8_t open) { worth[candidate] += 1 + open; });
            }
            grower.finish([&](Vertex candidate) { return worth[candidate]; });
            std::ranges::sort(grower.clique);
            for (const Vertex member : grower.clique) {
                for_each_arc(member, grower.clique, [](std::uint8_t& open) { open = 0; });
            }
            cliques.push_back(grower.clique);
        }
    }
    return cliques;
}

VertexLists violated_cliques(const Graph& graph, std::span<const double> values) {
    constexpr double margin = 0.02;
    VertexLists cliques;
    CliqueGrower grower(graph);
    std::set<std::vector<Vertex>> seen;
    const auto worth = [&](Vertex vertex) {
        return std::pair(values[vertex], graph.degree(vertex));
    };
    const auto is_used = [&](Vertex vertex) { return values[vertex] > margin / 100; };
    for (Vertex vertex = 0; vertex < values.size(); ++vertex) {
        if (!is_used(vertex) || values[vertex] > 1 - margin) continue;
        grower.start(vertex, is_used);
        grower.finish(worth);
        double total = 0;
        for (const Vertex member : grower.clique) total += values[member];
        if (total < 1 + margin) continue;
        grower.start(vertex, any);
        grower.finish(worth);
        std::ranges::sort(grower.clique);
        if (seen.insert(grower.clique).second) cliques.push_back(grower.clique);
    }
    return cliques;
}

}  // namespace cliquetool
