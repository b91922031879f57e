#pragma once

#include <array>
#include <vector>

#include "core/bits.hpp"
#include "core/graph.hpp"

namespace cliquetool {

// A subgraph as the bit rows of its complement. A vertex's *strangers* are the others that it is
// not adjacent to. Colourings take the vertices in this order, and searches take them from the end.
class Matrix {
   public:
    // Rows of up to eight words are padded to a width that the search is compiled for.
    static constexpr std::size_t stride_for(std::size_t size) {
        return words_for(size) <= 8 ? std::bit_ceil(words_for(size)) : words_for(size);
    }

    // The rows start empty.
    void reset(std::size_t size) {
        vertices.resize(size);
        words_ = stride_for(size);
        rows_.assign((size * words_) + 1, 0);
    }

    // Turns rows that were filled with neighbours into rows of strangers.
    void invert() {
        for (std::size_t index = 0; index < size(); ++index) {
            for (std::size_t i = 0; i < words_for(size()); ++i) {
                row(index)[i] ^= first_bits(size() - (i * word_bits));
            }
            clear_bit(row(index), index);
        }
    }

    std::size_t size() const { return vertices.size(); }
    std::size_t words() const { return words_; }
    Word* row(std::size_t index) { return &rows_[index * words_]; }
    const Word* row(std::size_t index) const { return rows_.data() + (index * words_); }

    std::vector<Vertex> vertices;

   private:
    std::size_t words_ = 0;
    std::vector<Word> rows_;
};

// A set of a matrix's vertices, in `Width` words, or in any number if that is 0.
template <std::size_t Width>
struct Bits {
    explicit Bits(std::size_t count = Width) {
        if constexpr (Width == 0) words.resize(count);
    }

    static Bits first(std::size_t members, std::size_t count) {
        Bits set(count);
        for (std::size_t i = 0; i < words_for(members); ++i) {
            set.words[i] = first_bits(members - (i * word_bits));
        }
        return set;
    }

    Word* data() { return words.data(); }
    const Word* data() const { return words.data(); }
    std::size_t count() const { return count_bits(data(), words.size()); }
    bool any() const {
        Word all = 0;
        for (const Word word : words) all |= word;
        return all != 0;
    }
    bool meets(const Word* other) const {
        Word common = 0;
        for (std::size_t i = 0; i < words.size(); ++i) common |= words[i] & other[i];
        return common != 0;
    }

    void clear() { std::fill(words.begin(), words.end(), 0); }
    void insert(std::size_t member) { words[word_of(member)] |= bit(member); }
    void erase(std::size_t member) { words[word_of(member)] &= ~bit(member); }
    void add(const Word* other) {
        for (std::size_t i = 0; i < words.size(); ++i) words[i] |= other[i];
    }
    void keep(const Word* other) {
        for (std::size_t i = 0; i < words.size(); ++i) words[i] &= other[i];
    }
    void drop(const Word* other) {
        for (std::size_t i = 0; i < words.size(); ++i) words[i] &= ~other[i];
    }

    static constexpr std::size_t none = ~std::size_t{0};

    std::size_t first_among(const Bits& other) const {
        std::size_t found = none;
        for (std::size_t i = words.size(); i-- > 0;) {
            const Word common = words[i] & other.words[i];
            const Word is_empty = -Word{common == 0};
            found = (found & is_empty) | (((i * word_bits) + lowest_bit(common)) & ~is_empty);
        }
        return found;
    }

    // The set must not be empty.
    std::size_t last() const {
        std::size_t i = words.size() - 1;
        while (i > 0 && words[i] == 0) --i;
        return (i * word_bits) + std::bit_width(words[i]) - 1;
    }

    template <class Visit>
    void for_each(Visit visit) const {
        for_each_bit(data(), words.size(), visit);
    }

    static std::size_t word_of(std::size_t member) { return Width == 1 ? 0 : member / word_bits; }

    std::conditional_t<Width == 0, std::vector<Word>, std::array<Word, Width>> words{};
};

// Calls `visit` with an empty set of the matrix's width.
template <class Visit>
void at_width_of(const Matrix& matrix, Visit visit) {
    switch (matrix.words()) {
        case 1:
            visit(Bits<1>());
            break;
        case 2:
            visit(Bits<2>());
            break;
        case 4:
            visit(Bits<4>());
            break;
        case 8:
            visit(Bits<8>());
            break;
        default:
            visit(Bits<0>(matrix.words()));
    }
}

}  // namespace cliquetool
