#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <vector>

#include "core/bits.hpp"

namespace cliquetool {

// A set of small numbers, in `Width` words, or in any number of words if `Width` is 0.
template <std::size_t Width>
struct BitSet {
    static constexpr std::size_t none = ~std::size_t{0};

    BitSet() = default;
    explicit BitSet([[maybe_unused]] std::size_t word_count) {
        if constexpr (Width == 0) words.resize(word_count);
    }

    // The numbers from 0 up to, but not including, `end`.
    static BitSet below(std::size_t end, std::size_t word_count) {
        BitSet set(word_count);
        assert(end <= set.words.size() * word_bits);
        set_first_bits(set.data(), end);
        return set;
    }

    Word* data() { return words.data(); }
    const Word* data() const { return words.data(); }
    std::size_t size() const { return count_bits(data(), words.size()); }
    bool empty() const {
        Word all = 0;
        for (const Word word : words) all |= word;
        return all == 0;
    }
    bool contains(std::size_t member) const { return (words[word_of(member)] & bit(member)) != 0; }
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

    // The least member that is also in `other`, or `none`. It takes no branch.
    std::size_t first_among(const BitSet& other) const {
        std::size_t found = none;
        for (std::size_t i = words.size(); i-- > 0;) {
            const Word common = words[i] & other.words[i];
            const Word is_empty = -Word{common == 0};
            found = (found & is_empty) | (((i * word_bits) + lowest_bit(common)) & ~is_empty);
        }
        return found;
    }

    std::size_t last() const {
        assert(!empty());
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

    void list_into(std::vector<std::uint32_t>& members) const {
        members.resize(size());
        std::uint32_t* next = members.data();
        for_each([&](std::size_t member) { *next++ = static_cast<std::uint32_t>(member); });
    }

    template <class Visit>
    void for_each(Visit visit) const {
        for_each_bit(data(), words.size(), visit);
    }

    static std::size_t word_of(std::size_t member) { return Width == 1 ? 0 : member / word_bits; }

    std::conditional_t<Width == 0, std::vector<Word>, std::array<Word, Width>> words{};
};

}  // namespace cliquetool
