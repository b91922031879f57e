#pragma once

#include "independent/component.hpp"
#include "independent/dynamic_graph.hpp"
#include "independent/vertex_sets.hpp"

namespace cliquetool {

// Xiao and Nagamochi's test, with weights. Suppose that every best set holds a vertex. If a
// neighbour could replace what is held, something else must keep it out, and if only one vertex can
// do that, it is held too. If nothing can, some best set lacks the first vertex: it is unconfined.
class Confinement {
   public:
    bool is_unconfined(DynamicGraph& graph, VertexWeights weights, Vertex vertex) {
        begin(graph);
        for (std::size_t held = 0; held < most_held; ++held) {
            hold(graph, weights[vertex], vertex);
            const Vertex last = vertex;
            for (const Vertex rival : rivals_) {
                if (weights[rival] < replaced_[rival]) continue;
                const auto [count, obstacle] = obstacles_to(graph, weights, rival);
                if (count == 0) return true;
                if (count == 1 && graph.degree(obstacle) <= largest_held_degree) vertex = obstacle;
            }
            if (vertex == last) break;
        }
        return false;
    }

    // Whether no best set at all holds it, since two of its neighbours could always replace it.
    bool is_outweighed(DynamicGraph& graph, VertexWeights weights, Vertex vertex) {
        begin(graph);
        hold(graph, weights[vertex], vertex);
        std::erase_if(rivals_, [&](Vertex rival) {
            return std::ranges::any_of(graph.entries(rival), [&](Vertex other) {
                ++steps;
                return !is_near_.contains(other) && graph.has(other);
            });
        });
        // If that one is adjacent to all the others, they are likely a clique.
        const auto fewest =
            std::ranges::min_element(rivals_, {}, [&](Vertex each) { return graph.degree(each); });
        if (fewest == rivals_.end()) return false;
        is_near_.clear(graph.end());
        is_near_.insert(*fewest);
        for (const Vertex neighbour : graph.neighbours(*fewest)) is_near_.insert(neighbour);
        return std::ranges::any_of(rivals_, [&](Vertex other) {
            return !is_near_.contains(other) && weights[other] + weights[*fewest] > weights[vertex];
        });
    }

    std::size_t steps = 0;

   private:
    static constexpr std::size_t most_held = 16;
    static constexpr std::size_t largest_held_degree = 256;

    void begin(const DynamicGraph& graph) {
        is_near_.clear(graph.end());
        if (replaced_.size() < graph.end()) replaced_.resize(graph.end() + (graph.end() / 8));
        rivals_.clear();
    }

    void hold(DynamicGraph& graph, Weight weight, Vertex vertex) {
        is_near_.insert(vertex);
        for (const Vertex neighbour : graph.neighbours(vertex)) {
            if (is_near_.insert(neighbour)) {
                rivals_.push_back(neighbour);
                replaced_[neighbour] = 0;
            }
            replaced_[neighbour] += weight;
        }
        steps += graph.degree(vertex);
    }

    // How many neighbours could keep it out, up to two, and one of them. None can if it could
    // replace them all as well.
    std::pair<std::size_t, Vertex> obstacles_to(DynamicGraph& graph, VertexWeights weights,
                                                Vertex rival) {
        const Weight surplus = weights[rival] - replaced_[rival];
        Weight total = 0;
        std::size_t count = 0;
        Vertex obstacle = 0;
        for (const Vertex other : graph.entries(rival)) {
            ++steps;
            if (is_near_.contains(other) || !graph.has(other)) continue;
            total += weights[obstacle = other];
            if (++count >= 2 && total > surplus) break;
        }
        return {total > surplus ? count : 0, obstacle};
    }

    Marks is_near_;  // held, or adjacent to what is
    std::vector<Vertex> rivals_;
    Array<Weight> replaced_;  // by rival: the weight of its held neighbours
};

}  // namespace cliquetool
