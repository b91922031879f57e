#pragma once

#include <array>

#include "core/array.hpp"
#include "maximal/enumeration_state.hpp"
#include "maximal/leaf.hpp"
#include "maximal/part_counter.hpp"
#include "maximal/subset_list.hpp"

namespace cliquetool {

// The search among at most 64 candidates. Every row is one word, and an excluded vertex is only
// its row.
class NarrowSearch {
   public:
    explicit NarrowSearch(EnumerationState& state);

    void set_candidate(std::size_t column, Vertex vertex, Word neighbours) {
        vertices_[column] = vertex;
        rows_[column] = neighbours;
        closed_[column] = neighbours | bit(column);
    }

    // Where to put up to `count` excluded rows.
    Word* excluded_rows(std::size_t count);

    // Searches the first `size` candidates, of which there is at least one.
    void search(std::size_t size, std::size_t excluded_count, std::size_t depth);

   private:
    // The excluded rows of one call. Those of its child start above them.
    struct Excluded {
        Word* rows;
        std::size_t count;

        void seal() const { std::fill_n(rows + count, row_group, 0); }
    };

    static constexpr std::size_t least_for_parts = 26;

    // Each has at least one candidate.
    void visit(Word candidates, Excluded excluded, Word required, std::size_t depth);
    void expand(Word candidates, Excluded excluded, Word required, std::size_t depth);
    template <std::size_t High>
    void count_leaf(Word candidates, Excluded excluded, Word required, std::size_t depth);
    template <std::size_t High>
    void list_leaf(Word candidates, Excluded excluded, Word required, std::size_t depth);
    void branch(Word candidates, Word branches, Excluded excluded, std::size_t depth);
    void count_by_parts(Word candidates, Excluded excluded, std::size_t depth);
    std::vector<Vertex> vertices_of(Word candidates) const;
    Word worth_searching(Word candidates, std::size_t depth) const;
    bool is_too_light(Word candidates, Weight missing) const;

    using Steps = std::array<decltype(&NarrowSearch::expand), most_high + 2>;  // by high candidates

    EnumerationState& state_;
    Steps counting_steps_;
    Steps listing_steps_;
    NarrowRows rows_{};
    NarrowRows closed_{};  // each with its own bit
    std::array<Vertex, word_bits + 1> vertices_{};
    Array<Word> excluded_stack_;
    SubsetList subsets_;
    PartCounter parts_{rows_};
    Formula formula_;
};

}  // namespace cliquetool
