// The vertex sets of the published enumerators. They share the interface of `BitSet`, and are
// visited in ascending order.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "core/bit_set.hpp"
#include "core/graph.hpp"

namespace cliquetool {

// A bit set that knows its size. At the root of a large graph, counting it for each branch would
// take quadratic time.
class CountedSet {
   public:
    explicit CountedSet(std::size_t capacity) : bits_(words_for(capacity)) {}

    bool empty() const { return size_ == 0; }
    std::size_t size() const { return size_; }
    bool contains(std::size_t member) const { return bits_.contains(member); }
    std::size_t first() const { return bits_.first(); }
    const Word* data() const { return bits_.data(); }
    CountedSet empty_like() const { return CountedSet(bits_.words.size() * word_bits); }
    template <class Visit>
    void for_each(Visit visit) const {
        bits_.for_each(visit);
    }

    void insert(std::size_t member) {
        size_ += contains(member) ? 0 : 1;
        bits_.insert(member);
    }
    void erase(std::size_t member) {
        size_ -= contains(member) ? 1 : 0;
        bits_.erase(member);
    }
    std::size_t take() {
        const std::size_t member = first();
        erase(member);
        return member;
    }

    void add(const CountedSet& other) { apply(other.data(), std::bit_or{}); }
    void keep(const CountedSet& other) { keep(other.data()); }
    void keep(const Word* row) { apply(row, std::bit_and{}); }
    void drop(const Word* row) {
        apply(row, [](Word own, Word other) { return own & ~other; });
    }

    // Moves the members that are in `row` to a set that has none of them.
    void move_to(CountedSet& other, const Word* row) {
        Word* const from = bits_.data();
        Word* const to = other.bits_.data();
        std::size_t moved = 0;
        for (std::size_t i = 0, count = bits_.words.size(); i < count; ++i) {
            const Word these = from[i] & row[i];
            from[i] ^= these;
            to[i] |= these;
            moved += count_bits(these);
        }
        size_ -= moved;
        other.size_ += moved;
    }

   private:
    // Replaces each word by `combine(word, row's word)`.
    template <class Combine>
    void apply(const Word* row, Combine combine) {
        std::size_t size = 0;
        for (Word& word : bits_.words) {
            word = combine(word, *row++);
            size += count_bits(word);
        }
        size_ = size;
    }

    BitSet<0> bits_;
    std::size_t size_ = 0;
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
