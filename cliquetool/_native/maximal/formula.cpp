#include "maximal/formula.hpp"

#include <utility>

namespace cliquetool {

Formula::Counts Formula::by_size() const {
    Counts counts{};
    const Term* end = terms_.data() + terms_.size();
    add_sizes(end, counts.data());
    return counts;
}

Formula::Counts Formula::by_candidate() const {
    Counts counts{};
    const Term* end = terms_.data() + terms_.size();
    add_candidates(end, 1, counts);
    return counts;
}

// Returns the sizes that occur, as bits. No set has all 64 candidates.
Word Formula::add_sizes(const Term*& end, std::uint64_t* counts) {
    const Term& term = *--end;
    const std::size_t fixed = count_bits(term.fixed);
    counts += fixed;
    Word sizes = 0;
    if (term.arity == 0) {
        ++*counts;
        sizes = 1;
    } else if (term.is_union || term.arity == 1) {
        for (std::size_t i = 0; i < term.arity; ++i) sizes |= add_sizes(end, counts);
    } else {
        Counts product{};
        Counts factor{};
        sizes = add_sizes(end, product.data());
        for (std::size_t i = 1; i < term.arity; ++i) {
            const Word own = add_sizes(end, factor.data());
            // From the top down, so that no result is overwritten. A factor has no empty set.
            for (Word rest = std::exchange(sizes, 0); rest != 0;) {
                const std::size_t size = std::bit_width(rest) - 1;
                const std::uint64_t count = std::exchange(product[size], 0);
                for_each_bit(own, [&](std::size_t j) { product[size + j] += count * factor[j]; });
                sizes |= own << size;
                rest ^= bit(size);
            }
            for_each_bit(own, [&](std::size_t size) { factor[size] = 0; });
        }
        for_each_bit(sizes, [&](std::size_t size) { counts[size] += product[size]; });
    }
    return sizes << fixed;
}

// Each set of the term is in the whole family so many `times`.
void Formula::add_candidates(const Term*& end, std::uint64_t times, Counts& counts) {
    const Term& term = *--end;
    const std::uint64_t total = times * term.count;
    for_each_bit(term.fixed, [&](std::size_t candidate) { counts[candidate] += total; });
    const bool has_factors = !term.is_union && term.arity > 1;
    for (std::size_t i = 0; i < term.arity; ++i) {
        add_candidates(end, has_factors ? total / end[-1].count : times, counts);
    }
}

}  // namespace cliquetool
