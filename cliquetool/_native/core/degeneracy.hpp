#pragma once

#include "core/graph.hpp"

namespace cliquetool {

// An order in which no vertex has more later neighbours than its core number.
struct DegeneracyOrder {
    // Vertices outside the core of `least_degree` come first, and count as having no edges.
    explicit DegeneracyOrder(const Graph& graph, std::size_t least_degree = 0);
    // Takes over an order that was made earlier, perhaps by other rules.
    DegeneracyOrder(const Graph& graph, std::size_t least_degree, Vertices given);

    Array<Vertex> vertices;      // by rank
    Array<Vertex> rank;          // by vertex
    Array<Vertex> later_degree;  // by vertex: its neighbours of higher rank
    Vertex first_in_core = 0;    // a rank
    std::size_t degeneracy = 0;  // the largest later degree

   private:
    void peel_by_levels(const Graph& graph, std::size_t least_degree, Array<Vertex>& degree,
                        Array<Vertex>& rest);
    void peel_by_least_degree(const Graph& graph, Array<Vertex>& degree, Vertices rest);
};

// What is left when vertices of lower degree are removed again and again, in ascending order.
std::vector<Vertex> core_members(const Graph& graph, std::size_t least_degree);

}  // namespace cliquetool
