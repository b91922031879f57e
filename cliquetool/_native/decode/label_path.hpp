#pragma once

#include <array>
#include <functional>
#include <string>
#include <vector>

#include "core/labels.hpp"
#include "output/bytes.hpp"
#include "output/spelling.hpp"

namespace cliquetool {

// The labels from the root of a tree-form stream to where it has come, spelled for the output.
class LabelPath {
   public:
    explicit LabelPath(Format format) : format_(format) {}

    std::size_t depth() const { return depth_; }

    // Both are false if the label is on the path already. `digits` has slack.
    bool push_integer(std::int64_t value, std::string_view digits) {
        Step& step = next_step();
        char* const end = put(spelled_.room(digits.size() + 1), digits);
        *end = separator(format_);
        spelled_.commit(end + 1);
        step.text_end = steps_[depth_].text_end;
        return link(step, value, static_cast<Word>(value), {});
    }

    bool push(std::string_view label) {
        const std::int64_t key = order_key(label);
        scratch_ = label;
        if (key < first_text_key) {
            scratch_.append(slack, '\0');
            return push_integer(key, {scratch_.data(), label.size()});
        }
        Step& step = next_step();
        scratch_.clear();
        spell_text(format_, label, scratch_);
        spelled_.append(scratch_);
        texts_.truncate(steps_[depth_].text_end);
        texts_.append(label);
        step.text_end = texts_.size();
        return link(step, key, std::hash<std::string_view>{}(label), label);
    }

    void pop() {
        const Step& step = steps_[depth_--];
        newest_[step.bucket] = step.older;
    }

    bool contains(std::string_view label) const {
        const std::int64_t key = order_key(label);
        if (key < first_text_key) return find(bucket_of(static_cast<Word>(key)), key, {});
        return find(bucket_of(std::hash<std::string_view>{}(label)), key, label);
    }

    // What `SortedLine` asks of a path.
    std::string_view text(std::size_t depth) const {
        const char* const start = spelled_.view().data();
        return {start + steps_[depth].spelled_end, start + steps_[depth + 1].spelled_end};
    }

    bool less(std::size_t a, std::size_t b) const {
        return keys_[a] != keys_[b] ? keys_[a] < keys_[b] : raw_text(a) < raw_text(b);
    }

    std::size_t bytes_before(std::size_t depth, const std::uint32_t* lengths) const {
        const std::int64_t key = keys_[depth];
        std::size_t total = 0;
        if (key < first_text_key) {
            for (std::size_t i = 0; i < depth; ++i) total += lengths[i] & -Word{keys_[i] < key};
        } else {
            for (std::size_t i = 0; i < depth; ++i) total += less(i, depth) ? lengths[i] : 0;
        }
        return total;
    }

   private:
    static constexpr std::size_t bucket_bits = 13;

    // Step 0 is the root, and the label at depth d is step d + 1. Steps with one bucket are
    // chained, newest first, so a repeat is found at once however deep the path is.
    struct Step {
        std::size_t spelled_end = 0;
        std::size_t text_end = 0;
        std::uint32_t bucket = 0;
        std::uint32_t older = 0;
    };

    static std::uint32_t bucket_of(Word hash) {
        return static_cast<std::uint32_t>((hash * 0x9E3779B97F4A7C15) >> (word_bits - bucket_bits));
    }

    std::string_view raw_text(std::size_t depth) const {
        const char* const start = texts_.view().data();
        return {start + steps_[depth].text_end, start + steps_[depth + 1].text_end};
    }

    Step& next_step() {
        if (depth_ == keys_.size()) {
            keys_.resize((2 * depth_) + 64);
            steps_.resize(keys_.size() + 1);
        }
        spelled_.truncate(steps_[depth_].spelled_end);
        return steps_[depth_ + 1];
    }

    bool find(std::uint32_t bucket, std::int64_t key, std::string_view text) const {
        for (std::uint32_t step = newest_[bucket]; step != 0; step = steps_[step].older) {
            if (keys_[step - 1] == key && raw_text(step - 1) == text) return true;
        }
        return false;
    }

    bool link(Step& step, std::int64_t key, Word hash, std::string_view text) {
        step.spelled_end = spelled_.size();
        step.bucket = bucket_of(hash);
        if (find(step.bucket, key, text)) return false;
        step.older = newest_[step.bucket];
        keys_[depth_++] = key;
        newest_[step.bucket] = static_cast<std::uint32_t>(depth_);
        return true;
    }

    Format format_;
    std::size_t depth_ = 0;
    std::vector<Step> steps_;
    std::vector<std::int64_t> keys_;  // by depth
    ByteBuffer spelled_;
    ByteBuffer texts_;
    std::string scratch_;
    std::array<std::uint32_t, 1 << bucket_bits> newest_{};
};

}  // namespace cliquetool
