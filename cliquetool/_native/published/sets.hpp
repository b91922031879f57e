// Three kinds of vertex set with one interface. All are visited in ascending order.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "core/bits.hpp"
#include "core/graph.hpp"

namespace cliquetool {

struct WordSet {
    Word bits = 0;

    bool empty() const { return bits == 0; }
    std::size_t size() const { return count_bits(bits); }
    bool contains(std::size_t member) const { return (bits & bit(member)) != 0; }
    void insert(std::size_t member) { bits |= bit(member); }
    void erase(std::size_t member) { bits &= ~bit(member); }
    // The first member, which is known not to be below `floor`.
    std::size_t first(std::size_t /*floor*/ = 0) const { return lowest_bit(bits); }
    template <class Visit>
    void for_each(Visit visit) const {
        for_each_bit(bits, visit);
    }
};

class BitSet {
   public:
    explicit BitSet(std::size_t capacity) : words_(words_for(capacity)) {
        if (words_ > small_.size()) large_.resize(words_);
    }

    bool empty() const { return size_ == 0; }
    std::size_t size() const { return size_; }
    bool contains(std::size_t member) const { return has_bit(data(), member); }
    void insert(std::size_t member) {
        size_ += contains(member) ? 0 : 1;
        set_bit(data(), member);
    }
    void erase(std::size_t member) {
        size_ -= contains(member) ? 1 : 0;
        clear_bit(data(), member);
    }
    std::size_t first(std::size_t floor = 0) const {
        std::size_t index = floor / word_bits;
        while (data()[index] == 0) ++index;
        return (index * word_bits) + lowest_bit(data()[index]);
    }
    template <class Visit>
    void for_each(Visit visit) const {
        for_each_bit(data(), words_, visit);
    }

    // Replaces each word by `combine(word, row's word)`.
    template <class Combine>
    void apply(const Word* row, Combine combine) {
        Word* const own = data();
        std::size_t size = 0;
        for (std::size_t i = 0, words = words_; i < words; ++i) {
            own[i] = combine(own[i], row[i]);
            size += count_bits(own[i]);
        }
        size_ = size;
    }

    const Word* data() const { return words_ > small_.size() ? large_.data() : small_.data(); }

   private:
    Word* data() { return words_ > small_.size() ? large_.data() : small_.data(); }

    std::size_t words_;
    std::size_t size_ = 0;
    std::array<Word, 8> small_{};  // most sets need no allocation
    std::vector<Word> large_;
};

// For a few vertices of a large graph.
struct ListSet {
    std::vector<Vertex> members;

    bool empty() const { return members.empty(); }
    std::size_t size() const { return members.size(); }
    template <class Visit>
    void for_each(Visit visit) const {
        for (const Vertex member : members) visit(std::size_t{member});
    }
};

}  // namespace cliquetool
