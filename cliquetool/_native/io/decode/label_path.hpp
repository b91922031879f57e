#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "core/labels.hpp"
#include "io/output/sorted_line.hpp"

namespace cliquetool {

// The labels from the root of a tree-form stream to where it has come, spelled for the output.
class LabelPath {
   public:
    explicit LabelPath(Format format) : format_(format) { make_room(); }

    std::size_t depth() const { return depth_; }

    // Both are false if the label is on the path already.
    bool push(std::string_view label);

    // `digits` spell `value`, and have slack.
    bool push_short_integer(std::uint32_t value, std::string_view digits) {
        const std::size_t depth = depth_;
        if (depth >= quick_depth_) return push(digits);
        const auto key = static_cast<std::int32_t>(value);
        const PathKeys::Place place = keys_.place(key, depth);
        keys_.set(depth, key, digits.size() + 1);
        const Step& last = steps_[depth];
        steps_[depth + 1] = {.key = {value, 0},
                             .spelled_end = last.spelled_end + digits.size() + 1,
                             .text_end = last.text_end,
                             .offset = place.offset};
        char* const target = spelled_.data() + last.spelled_end;
        std::memcpy(target, digits.data(), sizeof(Word));
        target[digits.size()] = separator(format_);
        depth_ = depth + 1;
        return !place.tied;
    }

    void pop(std::size_t count) {
        if (deep_labels_.empty()) {
            depth_ -= count;
        } else {
            pop_deep(count);
        }
    }

    // The label itself is one of these two.
    std::optional<std::int64_t> integer(std::size_t depth) const {
        const std::int64_t key = steps_[depth + 1].key.first;
        return key < first_text_key ? std::optional(key) : std::nullopt;
    }
    std::string_view raw_text(std::size_t depth) const {
        return {texts_.data() + steps_[depth].text_end, texts_.data() + steps_[depth + 1].text_end};
    }

    bool contains(std::string_view label) const;
    // Equal for equal paths, and only for them.
    std::vector<std::string> identities() const;

    // What `SortedLine` asks of a path. Offsets are known down to its `deepest`.
    std::string_view text(std::size_t depth) const {
        return {spelled_.data() + steps_[depth].spelled_end,
                spelled_.data() + steps_[depth + 1].spelled_end};
    }
    std::size_t offset(std::size_t depth) const { return steps_[depth + 1].offset; }
    bool less(std::size_t a, std::size_t b) const {
        const Key& left = steps_[a + 1].key;
        const Key& right = steps_[b + 1].key;
        return left != right ? left < right : raw_text(a) < raw_text(b);
    }

   private:
    // The order keys of the label and of what follows its first bytes. Only long texts tie.
    using Key = std::pair<std::int64_t, std::int64_t>;

    // Step 0 is the root, and the label at depth d is step d + 1.
    struct Step {
        Key key;
        std::size_t spelled_end = 0;
        std::size_t text_end = 0;
        std::size_t offset = 0;
    };

    static Key key_of(std::string_view label);
    std::string identity(std::size_t depth) const;
    void make_room();
    bool place_last();
    void pop_deep(std::size_t count);

    Format format_;
    std::size_t depth_ = 0;
    std::size_t quick_depth_ = 0;  // below it, a short integer needs no room made
    std::vector<Step> steps_;
    PathKeys keys_;
    std::string spelled_;
    std::string texts_;
    std::string scratch_;
    // While the path is too deep to scan for each new label, all of its labels.
    std::unordered_set<std::string> deep_labels_;
};

}  // namespace cliquetool
