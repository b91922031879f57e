#pragma once

#include <vector>

#include "core/bit_matrix.hpp"
#include "core/bit_set.hpp"
#include "core/graph.hpp"

namespace cliquetool {

// A subgraph as the bit rows of its complement: row i holds the non-neighbours of `vertices[i]`,
// but not i itself. Colourings take the vertices in this order, and searches take them from the
// end.
class ComplementMatrix : public BitMatrix {
   public:
    // Rows of up to eight words are padded to a width that the search is compiled for.
    static constexpr std::size_t stride_for(std::size_t size) {
        return words_for(size) <= 8 ? std::bit_ceil(words_for(size)) : words_for(size);
    }

    // The rows start empty.
    void resize(std::size_t size) {
        vertices.resize(size);
        reset(size, stride_for(size));
    }

    // Turns rows that were filled with neighbours into rows of non-neighbours.
    void invert() {
        for (std::size_t index = 0; index < size(); ++index) {
            for (std::size_t i = 0; i < words_for(size()); ++i) {
                row(index)[i] ^= first_bits(size() - (i * word_bits));
            }
            clear_bit(row(index), index);
        }
    }

    std::size_t size() const { return vertices.size(); }

    template <std::size_t Width = 0>
    BitSet<Width> all() const {
        assert(Width == 0 || Width == words());
        return BitSet<Width>::below(size(), words());
    }

    // The neighbours of `index` in a set that does not hold `index`.
    template <std::size_t Width>
    BitSet<Width> neighbours_in(const BitSet<Width>& set, std::size_t index) const {
        assert(!set.contains(index));
        BitSet<Width> neighbours = set;
        neighbours.drop(row(index));
        return neighbours;
    }

    template <std::size_t Width>
    std::vector<Vertex> vertices_of(const BitSet<Width>& set) const {
        std::vector<Vertex> members;
        set.for_each([&](std::size_t index) { members.push_back(vertices[index]); });
        return members;
    }

    // Calls `visit` with the set of all indices, in the type that suits the width of the rows.
    template <class Visit>
    void with_all(Visit visit) const {
        switch (words()) {
            case 1:
                visit(all<1>());
                break;
            case 2:
                visit(all<2>());
                break;
            case 4:
                visit(all<4>());
                break;
            case 8:
                visit(all<8>());
                break;
            default:
                visit(all<0>());
        }
    }

    std::vector<Vertex> vertices;
};

}  // namespace cliquetool
