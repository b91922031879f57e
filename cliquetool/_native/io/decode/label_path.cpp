#include "io/decode/label_path.hpp"

#include <limits>

namespace cliquetool {
namespace {

constexpr std::size_t deepest_scan = SortedLine::deepest;

void write_at(std::string& bytes, std::size_t offset, std::string_view text) {
    if (bytes.size() < offset + text.size()) bytes.resize(2 * (offset + text.size()));
    put_exactly(bytes.data() + offset, text);
}

}  // namespace

LabelPath::Key LabelPath::key_of(std::string_view label) {
    const std::int64_t first = order_key(label);
    return {first, label.size() > key_bytes && first >= first_text_key
                       ? text_key(label.substr(key_bytes))
                       : 0};
}

void LabelPath::make_room() {
    if (steps_.size() <= depth_ + deepest_scan) steps_.resize(2 * (depth_ + deepest_scan));
    keys_.reserve(deepest_scan);
    const std::size_t needed = steps_[depth_].spelled_end + (deepest_scan * sizeof(Word)) + slack;
    if (spelled_.size() < needed) spelled_.resize(2 * needed);
    quick_depth_ = deep_labels_.empty() && needed < PathKeys::most_bytes ? deepest_scan : 0;
}

bool LabelPath::push(std::string_view label) {
    const Step last = steps_[depth_];
    const Key key = key_of(label);
    const bool is_text = key.first >= first_text_key;
    scratch_.clear();
    if (is_text) {
        spell_text(format_, label, scratch_);
        write_at(texts_, last.text_end, label);
    } else {
        scratch_.append(label).push_back(separator(format_));
    }
    write_at(spelled_, last.spelled_end, scratch_);
    steps_[++depth_] = {.key = key,
                        .spelled_end = last.spelled_end + scratch_.size(),
                        .text_end = last.text_end + (is_text ? label.size() : 0),
                        .offset = 0};
    const bool is_new = place_last();
    make_room();
    return is_new;
}

bool LabelPath::place_last() {
    const std::size_t depth = depth_ - 1;
    if (depth >= deepest_scan || !deep_labels_.empty()) {
        while (deep_labels_.size() < depth) deep_labels_.insert(identity(deep_labels_.size()));
        if (!deep_labels_.insert(identity(depth)).second) return false;
        if (depth >= deepest_scan) return true;
    }
    Step& step = steps_[depth_];
    using Limits = std::numeric_limits<std::int32_t>;
    const auto short_key = std::clamp<std::int64_t>(step.key.first, Limits::min(), Limits::max());
    keys_.set(depth, static_cast<std::int32_t>(short_key), text(depth).size());
    const auto [first, second] = step.key;
    std::size_t offset = 0;
    for (std::size_t i = 0; i < depth; ++i) {
        const auto [other_first, other_second] = steps_[i + 1].key;
        if (((other_first ^ first) | (other_second ^ second)) == 0) {
            if (raw_text(i) == raw_text(depth)) return false;
            offset += less(i, depth) ? keys_.length(i) : 0;
        }
        // Keys are far from overflow, so the second's verdict can be carried into the first.
        const std::int64_t bar = first + std::int64_t{other_second < second};
        offset += keys_.length(i) & -std::size_t{other_first < bar};
    }
    step.offset = offset;
    return true;
}

std::string LabelPath::identity(std::size_t depth) const {
    return std::to_string(steps_[depth + 1].key.first).append(":").append(raw_text(depth));
}

std::vector<std::string> LabelPath::identities() const {
    std::vector<std::string> all(depth_);
    for (std::size_t i = 0; i < depth_; ++i) all[i] = identity(i);
    return all;
}

void LabelPath::pop_deep(std::size_t count) {
    for (; count > 0; --count) deep_labels_.erase(identity(--depth_));
    if (depth_ < deepest_scan / 2) deep_labels_.clear();
    make_room();
}

bool LabelPath::contains(std::string_view label) const {
    const Key key = key_of(label);
    for (std::size_t i = 0; i < depth_; ++i) {
        if (steps_[i + 1].key == key && (key.first < first_text_key || raw_text(i) == label)) {
            return true;
        }
    }
    return false;
}

}  // namespace cliquetool
