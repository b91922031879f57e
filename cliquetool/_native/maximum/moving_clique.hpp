#pragma once

#include <vector>

#include "core/complement_matrix.hpp"

namespace cliquetool {

// The clique of a local search, and the moves that are open to it.
class MovingClique {
   public:
    // It never has more than `largest` members.
    MovingClique(const ComplementMatrix& matrix, std::size_t largest)
        : members(matrix.words()),
          addable(members),
          swappable(members),
          tabu(members),
          matrix_(matrix),
          everything_(matrix.all()),
          planes_(std::bit_width(largest + 1)),
          counters_(planes_ * matrix.words()) {}

    void add(std::size_t vertex) {
        members.insert(vertex);
        ++size;
        count_non_neighbours(vertex, ~Word{0});
    }
    void remove(std::size_t vertex) {
        members.erase(vertex);
        --size;
        count_non_neighbours(vertex, 0);
    }
    void clear() {
        std::ranges::fill(counters_, 0);
        members.clear();
        tabu.clear();
        size = 0;
    }

    // The one member that a swappable vertex is not adjacent to.
    std::size_t non_neighbour_of(std::size_t vertex) const {
        const Word* const row = matrix_.row(vertex);
        std::size_t i = 0;
        while ((members.words[i] & row[i]) == 0) ++i;
        return (i * word_bits) + lowest_bit(members.words[i] & row[i]);
    }

    // Brings `addable` and `swappable` up to date. Returns the work of a move.
    std::int64_t find_moves() {
        for (std::size_t i = 0, planes = planes_, words = matrix_.words(); i < words; ++i) {
            const Word* const digits = &counters_[i * planes];
            Word out = members.words[i] | tabu.words[i] | ~everything_.words[i];
            for (std::size_t plane = 1; plane < planes; ++plane) out |= digits[plane];
            addable.words[i] = ~out & ~digits[0];
            swappable.words[i] = ~out & digits[0];
        }
        return static_cast<std::int64_t>(30 + counters_.size());
    }

    BitSet<0> members;
    BitSet<0> addable;
    BitSet<0> swappable;
    BitSet<0> tabu;  // neither addable nor swappable
    std::size_t size = 0;

   private:
    // Adds one for each non-neighbour of the vertex if `upwards` is all ones, and else takes one
    // away.
    void count_non_neighbours(std::size_t vertex, Word upwards) {
        for (std::size_t i = 0, planes = planes_, words = matrix_.words(); i < words; ++i) {
            Word carry = matrix_.row(vertex)[i];
            for (Word& digit : std::span(&counters_[i * planes], planes)) {
                digit ^= carry;
                carry &= digit ^ upwards;
            }
        }
    }

    const ComplementMatrix& matrix_;
    BitSet<0> everything_;
    std::size_t planes_;
    // For each vertex, its non-neighbours in the clique, as binary digits spread over `planes_`
    // words.
    std::vector<Word> counters_;
};

}  // namespace cliquetool
