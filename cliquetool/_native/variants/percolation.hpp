#pragma once

#include <string_view>
#include <vector>

#include "core/graph.hpp"

namespace cliquetool {

// Joins the cliques that share enough vertices, directly or through others.
class Percolation {
   public:
    explicit Percolation(std::size_t vertex_count) : cliques_of_(vertex_count) {}

    // Cliques as `number_output` writes them.
    void add(std::string_view numbers);
    // The vertices of each group of cliques, ascending. It can be called once.
    std::vector<std::vector<Vertex>> communities(std::size_t overlap);

   private:
    void join_neighbours(std::size_t clique, std::size_t overlap, std::vector<Vertex>& reached);

    VertexLists cliques_;
    std::vector<std::vector<Vertex>> cliques_of_;  // by vertex; those that were reached drop out
    std::vector<Vertex> compared_with_;            // by clique
    std::vector<std::uint8_t> is_member_;          // by vertex, of the clique at hand
};

}  // namespace cliquetool
