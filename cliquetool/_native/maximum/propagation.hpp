#pragma once

#include <vector>

#include "core/complement_matrix.hpp"

namespace cliquetool {

// Unit propagation over colour classes (Li, Jiang and Manyà). A clique that has a vertex from each
// class must take the last living vertex of any class, which kills that vertex's non-neighbours. If
// a class dies out, there is no such clique.
template <std::size_t Width>
class Propagation {
   public:
    using Set = BitSet<Width>;

    // `members` is the union of the classes.
    void begin(const ComplementMatrix& matrix, std::span<const Set> classes, const Set& members) {
        rows_ = matrix.row(0);
        classes_ = classes;
        members_ = members;
        const std::size_t class_words = words_for(classes.size());
        usable_ = Set::below(classes.size(), class_words);
        spent_ = Set(class_words);
        if (trail_.size() < classes.size()) trail_.resize(classes.size());
        if constexpr (scans) {
            lay_out_groups();
        } else {
            count_members();
        }
    }

    // Whether a clique with `vertex` must miss a usable class. If so, the classes of the proof are
    // marked as spent.
    bool refutes(std::size_t vertex) {
        Set alive = members_;
        Set open = usable_;  // classes that have given no unit
        Set low = open;      // those that have at most one vertex left
        if constexpr (!scans) {
            living_ = sizes_;
            low = singletons_;
        }
        kill(vertex, alive, low);
        for (std::size_t steps = 0;;) {
            ++rounds;
            if constexpr (scans) low = scan(alive);
            low.keep(open.data());
            if (low.empty()) return false;
            const Set batch = low;
            open.drop(batch.data());
            for (std::size_t i = 0; i < batch.words.size(); ++i) {
                for (Word rest = batch.words[i]; rest != 0; rest = without_lowest(rest)) {
                    const std::size_t index = (i * word_bits) + lowest_bit(rest);
                    const std::size_t unit = classes_[index].first_among(alive);
                    if (unit == Set::none) {
                        blame(index, vertex, steps);
                        return true;
                    }
                    trail_[steps++] = {.unit = unit, .index = index};
                    kill(unit, alive, low);
                }
            }
        }
    }

    // Spent classes serve in no later proof. Returns how many are left.
    std::size_t retire_spent() {
        usable_.drop(spent_.data());
        return usable_.size();
    }

    std::uint64_t rounds = 0;

   private:
    // With few words, it is quicker to look at every class than to count their living vertices.
    static constexpr bool scans = Width != 0;
    static constexpr std::size_t group = 4;
    using Lanes = Word __attribute__((vector_size(group * sizeof(Word))));

    struct Step {
        std::size_t unit;
        std::size_t index;
    };

    const Word* non_neighbours(std::size_t vertex) const {
        return rows_ + (vertex * members_.words.size());
    }

    // Word i of four classes lies side by side, so that one instruction serves them all.
    void lay_out_groups() {
        const std::size_t size = (classes_.size() + group) * Width;
        if (groups_.size() < size) groups_.resize(size);
        for (std::size_t index = 0; index < classes_.size(); ++index) {
            for (std::size_t i = 0; i < Width; ++i) group_word(index, i) = classes_[index].words[i];
        }
    }

    Word& group_word(std::size_t index, std::size_t i) {
        return groups_[(((index / group * Width) + i) * group) + (index % group)];
    }

    // The classes with at most one living vertex, and perhaps some that do not exist.
    Set scan(const Set& alive) const {
        Set low;
        const Word* words = groups_.data();
        for (std::size_t first = 0; first < classes_.size(); first += group) {
            Lanes any{};
            Lanes several{};
            for (std::size_t i = 0; i < Width; ++i, words += group) {
                Lanes living;
                std::memcpy(&living, words, sizeof living);
                living &= alive.words[i];
                several |= any & living;
                any |= living;
            }
            const auto is_low = (several | (any & (any - 1))) == 0;
#ifdef __AVX2__
            const auto four = static_cast<Word>(_mm256_movemask_pd(std::bit_cast<__m256d>(is_low)));
#else
            const auto four = static_cast<Word>((is_low[0] & 1) | (is_low[1] & 2) |
                                                (is_low[2] & 4) | (is_low[3] & 8));
#endif
            low.words[Set::word_of(first)] |= four << (first % word_bits);
        }
        return low;
    }

    void count_members() {
        sizes_.assign(classes_.size(), 0);
        class_of_.resize(members_.words.size() * word_bits);
        singletons_ = spent_;
        for (Vertex index = 0; index < sizes_.size(); ++index) {
            classes_[index].for_each([&](std::size_t vertex) {
                class_of_[vertex] = index;
                ++sizes_[index];
            });
            if (sizes_[index] == 1) singletons_.insert(index);
        }
    }

    void kill(std::size_t unit, Set& alive, Set& low) {
        const Word* const row = non_neighbours(unit);
        for (std::size_t i = 0; !scans && i < alive.words.size(); ++i) {
            for_each_bit(alive.words[i] & row[i], [&](std::size_t offset) {
                const Vertex index = class_of_[(i * word_bits) + offset];
                low.words[index / word_bits] |= Word{--living_[index] <= 1} << (index % word_bits);
            });
        }
        alive.drop(row);
    }

    // Works back from the dead class, to each unit that was the first to kill a vertex that
    // matters.
    void blame(std::size_t dead, std::size_t vertex, std::size_t steps) {
        spent_.insert(dead);
        if (killed_.size() < steps) killed_.resize(steps, members_);
        Set alive = members_;
        alive.drop(non_neighbours(vertex));
        for (std::size_t step = 0; step < steps; ++step) {
            killed_[step] = alive;
            killed_[step].keep(non_neighbours(trail_[step].unit));
            alive.drop(non_neighbours(trail_[step].unit));
        }
        Set involved = classes_[dead];
        while (steps-- > 0) {
            const std::size_t index = trail_[steps].index;
            const Word matters = -Word{involved.meets(killed_[steps].data())};
            for (std::size_t i = 0; i < involved.words.size(); ++i) {
                involved.words[i] |= classes_[index].words[i] & matters;
            }
            spent_.words[Set::word_of(index)] |= bit(index) & matters;
        }
    }

    const Word* rows_ = nullptr;
    std::span<const Set> classes_;
    Set members_;
    // Sets of classes.
    Set usable_;
    Set spent_;
    Set singletons_;
    std::vector<Word> groups_;
    std::vector<Vertex> class_of_;
    std::vector<Vertex> sizes_;
    std::vector<Vertex> living_;
    std::vector<Step> trail_;
    std::vector<Set> killed_;
};

}  // namespace cliquetool
