#pragma once

#include <array>
#include <utility>

#include "core/bits.hpp"
#include "independent/component.hpp"
#include "independent/dynamic_graph.hpp"
#include "independent/vertex_sets.hpp"

namespace cliquetool {

// The plan for replacing a vertex, the centre, and its neighbours by fewer vertices.
//
// A best set holds the centre, or else neighbours that weigh more. So the centre's weight is sure,
// and each independent set of neighbours that weighs more becomes a vertex with what it gains.
// These exclude each other. Without weights, only pairs become vertices, and pairs with the same
// first member may go together (Ebenegger, Hammer and de Werra).
//
// The rules for degrees 0 to 2, for simplicial and heavy vertices and for funnels are all cases of
// this one.
class Struction {
   public:
    struct Choice {
        Word members;  // among `neighbours`
        Weight gain;
        std::size_t host;  // the member whose number and edges it takes over, or `none`
    };
    static constexpr std::size_t none = word_bits;

    // False if it would not lose a vertex, or would add over `most_added` edges. Choices share no
    // member unless they `may_overlap`, which makes the sum of all weights grow.
    bool plan(DynamicGraph& graph, VertexWeights weights, Vertex centre, std::int64_t most_added,
              bool may_overlap);

    std::vector<Vertex> neighbours;
    std::vector<Choice> choices;
    Word hosts = 0;
    // The edges to add: from a choice to a vertex outside, and between two choices.
    std::vector<Edge> outer_edges;
    std::vector<Edge> inner_edges;
    std::size_t steps = 0;

   private:
    bool find_rows(DynamicGraph& graph, bool is_uniform);
    void find_pairs();
    bool find_heavier_sets(VertexWeights weights, Word chosen, Word rest, Weight weight);
    void choose_hosts(const DynamicGraph& graph);
    void find_inner_edges(bool is_uniform);
    void find_outer_edges(DynamicGraph& graph, Vertex centre, Vertex index);
    std::size_t outer_degrees(const DynamicGraph& graph, Word members) const;

    std::array<Word, word_bits> rows_{};  // which neighbours are adjacent
    Marks is_neighbour_;
    Array<std::uint8_t> place_;  // by vertex, among `neighbours`
    Marks is_linked_;
    Weight centre_weight_ = 0;
    std::size_t sets_left_ = 0;  // to look at
};

}  // namespace cliquetool
