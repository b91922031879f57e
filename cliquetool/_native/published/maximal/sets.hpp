// Three kinds of vertex set with one interface. All are visited in ascending order.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "core/bits.hpp"
#include "core/graph.hpp"

namespace cliquetool {

// A set in one integer of one or two words. With `BitSet` in its place, the dominance rules, which
// take members out one by one, are up to a quarter slower.
template <class Bits>
struct SmallSet {
    static constexpr std::size_t capacity = 8 * sizeof(Bits);

    Bits bits = 0;

    bool empty() const { return bits == 0; }
    std::size_t size() const { return count_bits(low()) + count_bits(high()); }
    bool contains(std::size_t member) const { return ((bits >> member) & 1) != 0; }
    void insert(std::size_t member) { bits |= Bits{1} << member; }
    void erase(std::size_t member) { bits &= ~(Bits{1} << member); }
    std::size_t first() const {
        const std::size_t index = lowest_bit(low());
        return capacity == word_bits ? index : index + (index / word_bits * lowest_bit(high()));
    }
    template <class Visit>
    void for_each(Visit visit) const {
        for (SmallSet rest = *this; !rest.empty();) visit(rest.take());
    }

    // What a `Few` adds to a set.
    static SmallSet empty_like() { return {}; }
    std::size_t take() {
        const std::size_t member = first();
        bits &= bits - 1;
        return member;
    }
    void add(SmallSet other) { bits |= other.bits; }
    void keep(SmallSet other) { bits &= other.bits; }

    Word low() const { return static_cast<Word>(bits); }
    Word high() const { return static_cast<Word>(bits >> (word_bits - 1) >> 1); }
};

__extension__ using DoubleWord = unsigned __int128;

// A set of any width that, unlike `BitSet<0>`, knows its size and is seldom on the heap. At the
// root of a large graph, counting it for each branch would take quadratic time.
class CountedSet {
   public:
    explicit CountedSet(std::size_t capacity) : words_(words_for(capacity)) {
        if (words_ > small_.size()) large_ = std::make_unique<std::vector<Word>>(words_);
    }
    CountedSet(const CountedSet& other)
        : words_(other.words_), size_(other.size_), small_(other.small_) {
        if (other.large_) large_ = std::make_unique<std::vector<Word>>(*other.large_);
    }
    CountedSet(CountedSet&&) = default;
    CountedSet& operator=(CountedSet&&) = default;

    bool empty() const { return size_ == 0; }
    std::size_t size() const { return size_; }
    bool contains(std::size_t member) const { return has_bit(data(), member); }
    void insert(std::size_t member) {
        size_ += contains(member) ? 0 : 1;
        set_bit(words(), member);
    }
    void erase(std::size_t member) {
        size_ -= contains(member) ? 1 : 0;
        clear_bit(words(), member);
    }
    std::size_t first() const {
        const Word* word = data();
        while (*word == 0) ++word;
        return (static_cast<std::size_t>(word - data()) * word_bits) + lowest_bit(*word);
    }
    template <class Visit>
    void for_each(Visit visit) const {
        for_each_bit(data(), words_, visit);
    }

    CountedSet empty_like() const { return CountedSet(words_ * word_bits); }
    std::size_t take() {
        const std::size_t member = first();
        erase(member);
        return member;
    }
    void add(const CountedSet& other) { apply(other.data(), std::bit_or{}); }
    void keep(const CountedSet& other) { apply(other.data(), std::bit_and{}); }

    // Replaces each word by `combine(word, row's word)`.
    template <class Combine>
    void apply(const Word* row, Combine combine) {
        Word* const own = words();
        std::size_t size = 0;
        for (std::size_t i = 0, count = words_; i < count; ++i) {
            own[i] = combine(own[i], row[i]);
            size += count_bits(own[i]);
        }
        size_ = size;
    }

    // Moves the members that are in `row` to a set that has none of them.
    void move_to(CountedSet& other, const Word* row) {
        Word* const from = words();
        Word* const to = other.words();
        std::size_t moved = 0;
        for (std::size_t i = 0, count = words_; i < count; ++i) {
            const Word these = from[i] & row[i];
            from[i] ^= these;
            to[i] |= these;
            moved += count_bits(these);
        }
        size_ -= moved;
        other.size_ += moved;
    }

    const Word* data() const { return large_ ? large_->data() : small_.data(); }

   private:
    Word* words() { return large_ ? large_->data() : small_.data(); }

    std::size_t words_;
    std::size_t size_ = 0;
    std::array<Word, 8> small_{};  // most sets need no allocation
    std::unique_ptr<std::vector<Word>> large_;
};

// For a few vertices of a large graph.
struct ListSet {
    std::vector<Vertex> members;

    bool empty() const { return members.empty(); }
    std::size_t size() const { return members.size(); }

    static ListSet empty_like() { return {}; }
    std::size_t take() {
        const Vertex member = members.back();
        members.pop_back();
        return member;
    }
    // Leaves the members out of order, and perhaps repeated, until `keep`.
    void add(const ListSet& other) {
        members.insert(members.end(), other.members.begin(), other.members.end());
    }
    void keep(const CountedSet& other) {
        std::erase_if(members, [&](Vertex member) { return !other.contains(member); });
        std::ranges::sort(members);
        members.erase(std::ranges::unique(members).begin(), members.end());
    }

    template <class Visit>
    void for_each(Visit visit) const {
        for (const Vertex member : members) visit(std::size_t{member});
    }
};

}  // namespace cliquetool
