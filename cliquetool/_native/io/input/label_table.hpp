#pragma once

#include <functional>
#include <string_view>

#include "core/graph.hpp"
#include "core/labels.hpp"

namespace cliquetool {

// Numbers distinct labels in the order in which they come.
class LabelTable {
   public:
    static Word hash(std::string_view label) { return std::hash<std::string_view>{}(label); }

    // A lookup reads a bucket and then a record, and in a large table both miss the cache. These
    // say what to prefetch; GCC would drop a function that did nothing else.
    const void* bucket_for(Word hashed) const { return &buckets_[home(hashed)]; }
    const char* likely_record(Word hashed) const {
        return &records_[buckets_[probe(home(hashed), hashed)] & place_mask];
    }
    Vertex number(std::string_view label, Word hashed);

    std::size_t size() const { return size_; }
    std::size_t label_bytes() const { return records_.size() - (size_ * sizeof(Head)); }

    struct Entry {
        std::int64_t key;  // an integer label's value; for text, `first_text_key` or more
        std::size_t record;
    };
    // In label order. Nothing can be looked up afterwards.
    Array<Entry> sorted();
    Vertex number_at(std::size_t record) const { return head_at(record).number; }
    std::string_view label_at(std::size_t record) const {
        return {records_.data() + record + sizeof(Head), head_at(record).length};
    }

   private:
    struct Head {
        Vertex number;
        std::uint32_t length;
    };
    // A bucket holds the top of a hash above the place of its record; 0 if it is empty.
    static constexpr Word place_mask = first_bits(44);
    static constexpr std::size_t first_record = 1;

    std::size_t home(Word hashed) const { return hashed & (buckets_.size() - 1); }
    // The first bucket from `place` on that is empty or has the same top.
    std::size_t probe(std::size_t place, Word hashed) const;
    Head head_at(std::size_t record) const {
        return std::bit_cast<Head>(load_word(records_.data() + record));
    }
    std::size_t after(std::size_t record) const {
        return record + sizeof(Head) + head_at(record).length;
    }
    void grow();

    Array<Word> buckets_ = Array<Word>(64, 0);
    Array<char> records_ = Array<char>(first_record, 0);  // a head and then its label, each
    std::size_t size_ = 0;
};

}  // namespace cliquetool
