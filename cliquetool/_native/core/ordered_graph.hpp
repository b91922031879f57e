#pragma once

#include "core/bits.hpp"
#include "core/degeneracy.hpp"

namespace cliquetool {

// A graph in degeneracy order, with each edge listed at its earlier end.
class OrderedGraph {
   public:
    // Each list is padded to a multiple of this with rank 0, which is later than no vertex.
    static constexpr std::size_t group = 4;

    // The arguments are those of `DegeneracyOrder`; `given` may be empty.
    OrderedGraph(const Graph& whole, std::size_t least_degree, Vertices given);

    // The ranks of its later neighbours, descending.
    Vertices later(Vertex rank) const {
        const Word list = lists_[rank];
        return {ranks_.data() + ((list >> size_bits) * group), list & first_bits(size_bits)};
    }

    // Whether the vertex just before it is adjacent to it and to just the same later ones. In a
    // graph that is made of cliques, that rules out most roots.
    bool follows_its_twin(Vertex rank) const {
        if (rank == 0) return false;
        const Vertices own = later(rank);
        const Vertices twins = later(rank - 1);
        return twins.size() == own.size() + 1 && twins.back() == rank &&
               std::ranges::equal(own, twins.first(own.size()));
    }
    const void* place_of_list(Vertex rank) const { return &lists_[rank]; }

    const Graph& graph;
    DegeneracyOrder order;

   private:
    static constexpr std::size_t size_bits = 24;

    Array<Word> lists_;  // by rank: where it starts, and its size
    Array<Vertex> ranks_;
};

}  // namespace cliquetool
