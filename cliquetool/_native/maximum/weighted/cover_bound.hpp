#pragma once

#include <tuple>

#include "maximum/weighted/weighted_matrix.hpp"

namespace cliquetool {

// A colouring for weights (after Tavares et al.). Each independent set covers the same amount of
// the weight of all its members, and a clique gains no more than that amount from it.
class CoverBound {
   public:
    // Spends `budget` on such sets, and leaves what is not spent. A clique that weighs more than
    // was spent needs one of the vertices that are returned.
    template <std::size_t Width>
    BitSet<Width> uncovered(const WeightedMatrix& matrix, BitSet<Width> rest, Weight& budget) {
        if (!matrix.is_light || budget >> 63 != 0) return cover(matrix, std::move(rest), budget);
        auto in_word = static_cast<Word>(budget);
        BitSet<Width> branches = cover(matrix, std::move(rest), in_word);
        budget = in_word;
        return branches;
    }

    // No clique among them weighs more.
    template <std::size_t Width>
    Weight total(const WeightedMatrix& matrix, const BitSet<Width>& set) {
        Weight sum = 0;
        set.for_each([&](std::size_t i) { sum += matrix.weights[i]; });
        Weight budget = sum;
        return uncovered(matrix, set, budget).empty() ? sum - budget : sum;
    }

    std::uint64_t work = 0;  // in units of some nanoseconds

   private:
    template <std::size_t Width, class Amount>
    BitSet<Width> cover(const WeightedMatrix& matrix, BitSet<Width> rest, Amount& unspent) {
        auto& amounts = std::get<std::vector<Amount>>(left_);
        if (amounts.size() < matrix.size()) {
            amounts.resize(matrix.size());
            members_.resize(std::max(members_.size(), matrix.size()));
        }
        Amount* const left = amounts.data();
        Amount budget = unspent;
        rest.for_each([&](std::size_t i) { left[i] = static_cast<Amount>(matrix.weights[i]); });
        BitSet<Width> too_heavy(rest.words.size());
        for (BitSet<Width> free = rest; !rest.empty(); free = rest) {
            Vertex* end = members_.data();
            Amount least = budget;
            Amount most = 0;
            for (std::size_t i = 0; i < free.words.size(); ++i) {
                while (free.words[i] != 0) {
                    const std::size_t vertex = (i * word_bits) + lowest_bit(free.words[i]);
                    if (left[vertex] > budget) {
                        free.words[i] ^= bit(vertex);
                        rest.words[i] ^= bit(vertex);
                        too_heavy.words[i] |= bit(vertex);
                        continue;
                    }
                    *end++ = static_cast<Vertex>(vertex);
                    least = std::min(least, left[vertex]);
                    most = std::max(most, left[vertex]);
                    free.keep(matrix.row(0) + (vertex * free.words.size()));
                }
            }
            // Amounts that are nearly equal would leave small remainders, each of which takes
            // another set.
            const Amount amount = most <= least + (least / 8) ? most : least;
            budget -= amount;
            const Vertices members(members_.data(), end);
            for (const Vertex vertex : members) {
                rest.words[rest.word_of(vertex)] ^= Word{left[vertex] <= amount}
                                                    << (vertex % word_bits);
                left[vertex] -= amount;
            }
            work += (2 + members.size()) * (4 + (free.words.size() / 2));
        }
        unspent = budget;
        return too_heavy;
    }

    std::tuple<std::vector<Word>, std::vector<Weight>> left_;  // by index
    std::vector<Vertex> members_;
};

}  // namespace cliquetool
