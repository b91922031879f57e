#pragma once

#include <memory>
#include <vector>

#include "core/graph.hpp"

namespace cliquetool {

// The weights of a graph's vertices. If there are none, each weighs 1.
class VertexWeights {
   public:
    VertexWeights(const std::vector<Weight>& all) : all_(all) {}  // NOLINT(*-explicit-*)

    bool are_uniform() const { return all_.empty(); }
    Weight operator[](std::size_t vertex) const { return all_.empty() ? 1 : all_[vertex]; }
    Weight of(Vertices vertices) const {
        Weight total = 0;
        for (const Vertex vertex : vertices) total += (*this)[vertex];
        return total;
    }

   private:
    std::span<const Weight> all_;
};

// A part of what reductions have left, as a graph of its own.
struct Component {
    std::shared_ptr<const Graph> graph;
    std::vector<Weight> weights;
    std::vector<Vertex> vertices;  // ascending: what the reducer calls each
};

}  // namespace cliquetool
