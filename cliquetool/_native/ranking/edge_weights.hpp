#pragma once

#include <memory>
#include <optional>

#include "core/graph.hpp"

namespace cliquetool {

// The weight of each edge of a graph. Short decimals are scaled to integers, so that 0.1 and 0.2
// weigh as much as 0.3.
class EdgeWeights {
   public:
    // An edge that is given several times has its largest weight. Loops are ignored.
    EdgeWeights(std::shared_ptr<const Graph> graph, std::span<const Edge> edges,
                std::span<const double> given, bool absolute);

    // The vertices must be adjacent.
    double of(Vertex first, Vertex second) const { return values_[arc(first, second)]; }
    // Over the edges of a clique. It is rounded once, so it does not depend on any order.
    double sum(Vertices clique) const;

    // One whose weight is missing or not finite. Then nothing else here is of use.
    std::optional<Edge> fault;
    std::size_t decimals = 0;  // the weights are times this power of ten
    bool are_integers = false;
    double highest = 0;
    double largest_magnitude = 0;

   private:
    // Each edge is kept at its lower end.
    std::size_t arc(Vertex first, Vertex second) const {
        const Vertices around = graph_->neighbours(std::min(first, second));
        const auto found = std::ranges::lower_bound(around, std::max(first, second));
        return graph_->first_arc(std::min(first, second)) +
               static_cast<std::size_t>(found - around.begin());
    }
    template <class Visit>
    void for_each_edge(Visit visit);
    void scale_to_integers();

    std::shared_ptr<const Graph> graph_;
    Array<double> values_;  // by arc
};

}  // namespace cliquetool
