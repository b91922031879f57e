#pragma once

#include <vector>

#include "core/bits.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// The ends of the pivot tree, in single words. It counts the families by their shape, which is how
// many vertices they hold and how many more are optional.
class FamilyCounter {
   public:
    // So few that it never takes long, for it cannot be stopped or cut into tasks.
    static constexpr std::size_t most_candidates = 28;

    FamilyCounter(SizeRange sizes, std::size_t largest_clique)
        : sizes_(sizes), side_(std::min<std::size_t>(largest_clique + 2, widest)) {}

    bool has_room_for(std::size_t vertices) const {
        return side_ < widest || vertices + 1 < widest;
    }

    // `rows` hold the non-neighbours. Returns the calls that it took.
    std::size_t count(const Word* rows, Word candidates, std::size_t held, std::size_t optional) {
        families_.resize(side_ * side_);
        rows_ = rows;
        calls_ = 0;
        visit(candidates, held, optional);
        return calls_;
    }

    // Calls `take(held, optional, families)` for each shape that has come since the last time.
    template <class Take>
    void flush(Take take) {
        for (std::size_t i = 0; i < families_.size(); ++i) {
            if (families_[i] != 0) take(i / side_, i % side_, std::exchange(families_[i], 0));
        }
    }

   private:
    static constexpr std::size_t few = 3;
    static constexpr std::size_t widest = 128;

    [[gnu::always_inline]] void visit(Word candidates, std::size_t held, std::size_t optional) {
        if (count_bits(candidates) <= few) {
            count_few(candidates, held, optional);
        } else {
            branch(candidates, held, optional);
        }
    }

    // Their cliques follow from the numbers of vertices and of non-edges, without a branch.
    [[gnu::always_inline]] void count_few(Word candidates, std::size_t held, std::size_t optional) {
        const std::size_t size = count_bits(candidates);
        const Word later = without_lowest(candidates);
        const Word any = bit(0) & -Word{later == 0};  // so that a row is there to be read
        const std::size_t non_edges = count_bits(rows_[lowest_bit(candidates | any)] & later) +
                                      count_bits(rows_[lowest_bit(later | any)] & later);
        // A largest clique among them is optional. Each other vertex is held in a further family.
        const std::size_t others = (non_edges + 1) / 2;
        std::uint64_t* const shape = &families_[(held * side_) + optional];
        ++shape[size - others];
        shape[side_ + Word{size == few && non_edges == 1}] += others;
    }

    void branch(Word candidates, std::size_t held, std::size_t optional) {
        ++calls_;
        if (held + optional + count_bits(candidates) < sizes_.min) return;
        if (held >= sizes_.max) candidates = 0;
        while (count_bits(candidates) > few) {
            Word universal = candidates;
            std::size_t best = ~std::size_t{0};
            for_each_bit(candidates, [&](std::size_t i) {
                const Word non_neighbours = candidates & rows_[i];
                universal &= ~non_neighbours;
                // No non-neighbour at all wraps round to the worst offer.
                best = std::min(best, ((count_bits(non_neighbours) - 1) * word_bits) + i);
            });
            optional += count_bits(universal);
            candidates ^= universal;
            if (count_bits(candidates) <= few) break;
            const std::size_t pivot = best % word_bits;
            for_each_bit(candidates & rows_[pivot], [&](std::size_t i) {
                candidates ^= bit(i);
                visit(candidates & ~rows_[i], held + 1, optional);
            });
            candidates ^= bit(pivot);
            ++optional;
        }
        count_few(candidates, held, optional);
    }

    SizeRange sizes_;
    std::size_t side_;
    std::vector<std::uint64_t> families_;  // by held, and then by optional
    const Word* rows_ = nullptr;
    std::size_t calls_ = 0;
};

}  // namespace cliquetool
