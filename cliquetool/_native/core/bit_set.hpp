#pragma once

#include <array>
#include <vector>

#include "core/complement_matrix.hpp"

namespace cliquetool {

// A set of a matrix's vertices, in `Width` words, or in any number if that is 0.
template <std::size_t Width>
struct BitSet {
    explicit BitSet(std::size_t count = Width) {
        if constexpr (Width == 0) words.resize(count);
    }

    static BitSet all(const ComplementMatrix& matrix) {
        return first(matrix.size(), matrix.words());
    }
    static BitSet first(std::size_t members, std::size_t count) {
        BitSet set(count);
        set_first_bits(set.data(), members);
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

    std::size_t first_among(const BitSet& other) const {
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

    // Takes out the last of the `branches`, here too, and returns it.
    std::size_t take_branch(BitSet& branches) {
        const std::size_t member = branches.last();
        branches.erase(member);
        erase(member);
        return member;
    }
    BitSet neighbours_of(std::size_t member, const ComplementMatrix& matrix) const {
        BitSet neighbours = *this;
        neighbours.drop(matrix.row(member));
        return neighbours;
    }
    std::vector<Vertex> vertices_in(const ComplementMatrix& matrix) const {
        std::vector<Vertex> vertices;
        for_each([&](std::size_t member) { vertices.push_back(matrix.vertices[member]); });
        return vertices;
    }
    void list_into(std::vector<Vertex>& members) const {
        members.resize(count());
        Vertex* next = members.data();
        for_each([&](std::size_t member) { *next++ = static_cast<Vertex>(member); });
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
void at_width_of(const ComplementMatrix& matrix, Visit visit) {
    switch (matrix.words()) {
        case 1:
            visit(BitSet<1>());
            break;
        case 2:
            visit(BitSet<2>());
            break;
        case 4:
            visit(BitSet<4>());
            break;
        case 8:
            visit(BitSet<8>());
            break;
        default:
            visit(BitSet<0>(matrix.words()));
    }
}

}  // namespace cliquetool
