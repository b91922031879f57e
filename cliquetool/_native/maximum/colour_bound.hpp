#pragma once

#include <tuple>
#include <vector>

#include "maximum/propagation.hpp"

namespace cliquetool {

// Finds the candidates that a search must branch on, by setting aside a large part of them that
// holds no clique of more than `colours` vertices.
//
// That part starts as `colours` greedy colour classes. A further class of leftover vertices is
// free if none of them is in a clique with a vertex from each of some earlier classes: together,
// they then add one fewer than their number.
template <std::size_t Width>
class ColourBound {
   public:
    using Set = BitSet<Width>;

    // Returns the branches.
    Set split(const ComplementMatrix& matrix, const Set& candidates, std::size_t colours) {
        prepare(matrix, colours);
        Set rest = candidates;
        colour(rest, colours);
        if (rest.empty() || colours < 2) return rest;

        Set coloured = candidates;
        coloured.drop(rest.data());
        propagation.begin(matrix, std::span(classes_).first(colours), coloured);
        Set branches = rest;
        // Proofs get rarer as classes are spent.
        std::size_t failures = 0;
        do {
            Set free = rest;
            for (std::size_t taken = 0; taken < largest_extra_class && !free.empty(); ++taken) {
                const std::size_t vertex = free.first_among(free);
                rest.erase(vertex);
                free.erase(vertex);
                if (propagation.refutes(vertex)) {
                    branches.erase(vertex);
                    free.keep(rows_ + (vertex * free.words.size()));
                    failures = 0;
                } else if (++failures >= most_failures) {
                    return branches;
                }
            }
        } while (!rest.empty() && propagation.retire_spent() >= 2);
        return branches;
    }

    // The colours of a greedy colouring.
    std::size_t count_colours(const ComplementMatrix& matrix, Set rest) {
        prepare(matrix, 0);
        std::size_t colours = 0;
        for (; !rest.empty(); ++colours) take_class(rest);
        return colours;
    }

    Propagation<Width> propagation;

   private:
    static constexpr std::size_t most_failures = 12;       // in a row
    static constexpr std::size_t largest_extra_class = 4;  // a larger one spends too many classes

    void prepare(const ComplementMatrix& matrix, std::size_t colours) {
        rows_ = matrix.row(0);
        if (classes_.size() < colours) classes_.resize(colours);
    }

    // Takes a greedy independent set out of `rest`.
    void take_class(Set& rest) {
        Set local;
        Set& free = Width == 0 ? free_ : local;  // to spare an allocation, or to stay in registers
        free = rest;
        const std::size_t words = free.words.size();
        for (std::size_t i = 0; i < words; ++i) {
            Word taken = 0;
            for (Word word = free.words[i]; word != 0;) {
                const Word* const non_neighbours =
                    rows_ + (((i * word_bits) + lowest_bit(word)) * words);
                taken |= word & -word;
                word &= non_neighbours[i];
                for (std::size_t j = i + 1; j < words; ++j) free.words[j] &= non_neighbours[j];
            }
            rest.words[i] ^= taken;
        }
    }

    void colour(Set& rest, std::size_t colours) {
        if constexpr (Width == 1 || Width == 2) {
            colour_in_one_loop(rest, colours);
        } else {
            for (std::size_t index = 0; index < colours && !rest.empty(); ++index) {
                classes_[index] = rest;
                take_class(rest);
                classes_[index].drop(rest.data());
            }
        }
    }

    // With no branch where a class ends, since no predictor can guess that.
    void colour_in_one_loop(Set& left, std::size_t colours) {
        const Word* const rows = rows_;
        Set* const classes = classes_.data();
        Set rest = left;
        Set free = rest;
        Set at_start = rest;
        for (std::size_t index = 0; index < colours && !rest.empty();) {
            const std::size_t low = lowest_bit(free.words[0]);
            const Word in_high = Width == 1 ? 0 : -Word{free.words[0] == 0};
            const Word high = free.words[Width - 1] & in_high;
            rest.words[0] ^= free.words[0] & -free.words[0];
            rest.words[Width - 1] ^= high & -high;
            free.keep(rows + ((low + (lowest_bit(free.words[Width - 1]) & in_high)) * Width));
            const Word ended = -Word{free.empty()};
            for (std::size_t i = 0; i < Width; ++i) {
                const Word members = at_start.words[i] ^ rest.words[i];
                classes[index].words[i] = members;
                free.words[i] |= rest.words[i] & ended;
                at_start.words[i] ^= members & ended;
            }
            index -= ended;
        }
        left = rest;
    }

    const Word* rows_ = nullptr;
    std::vector<Set> classes_;
    Set free_;
};

using ColourBounds =
    std::tuple<ColourBound<0>, ColourBound<1>, ColourBound<2>, ColourBound<4>, ColourBound<8>>;

}  // namespace cliquetool
