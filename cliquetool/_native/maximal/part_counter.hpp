#pragma once

#include <span>
#include <vector>

#include "maximal/formula.hpp"
#include "maximal/leaf.hpp"
#include "maximal/subset_list.hpp"

namespace cliquetool {

// Counts the maximal cliques among up to 64 candidates of which few pairs are not adjacent.
//
// An excluded vertex is a clause: its non-neighbours among the candidates, one of which a clique
// must take. Where the non-edges and the clauses leave the candidates in separate parts, the counts
// of those multiply. There are at most 3^(64/3) cliques, so a word holds any count.
class PartCounter {
   public:
    explicit PartCounter(const NarrowRows& rows) : rows_(rows) {}

    // With a `formula`, that describes the cliques afterwards, if there are any.
    std::uint64_t count(Word candidates, std::span<const Word> excluded_rows, Formula* formula);

    std::uint64_t calls = 0;  // of the last count

   private:
    // Those of the next level start at their end.
    using Clauses = std::span<Word>;

    std::uint64_t count_product(Word candidates, Clauses clauses, Word taken);
    bool take_forced(Word& candidates, Clauses& clauses, Word& taken) const;
    Clauses without_implied(Word candidates, Clauses clauses) const;
    Word first_part(Word candidates, Clauses clauses) const;
    std::uint64_t count_part(Word part, Clauses all_clauses);
    std::uint64_t branch(Word part, Clauses all_clauses);
    template <std::size_t High>
    std::uint64_t count_leaf(Word part, Clauses all_clauses);

    const NarrowRows& rows_;
    std::array<Word, word_bits> conflicts_{};  // each candidate's non-neighbours
    std::vector<Word> clause_stack_;
    Formula* formula_ = nullptr;
    SubsetList subsets_;
};

}  // namespace cliquetool
