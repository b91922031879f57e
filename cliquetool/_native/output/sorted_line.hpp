#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "output/bytes.hpp"
#include "output/spelling.hpp"

namespace cliquetool {

// The labels of a search path as one line in label order. Successive paths differ only at their
// ends, so the line is edited and not sorted afresh.
//
// A `Path` gives, for each depth: `text(depth)`, with slack; `less(depth, other)`; and
// `bytes_before(depth, lengths)`, the total length of the shallower labels that sort before it.
class SortedLine {
   public:
    template <class Path>
    void follow(const Path& path, std::size_t kept, std::size_t depth) {
        if (lengths_.size() < depth) {
            lengths_.resize(2 * depth);
            offsets_.resize(2 * depth);
        }
        if (kept < rebuilt_depth_ || depth_ + depth - (2 * kept) > most_edits) {
            rebuild(path, depth);
            return;
        }
        if (kept == 0) {
            depth_ = 0;
            line_.truncate(0);
        }
        while (depth_ > kept) pop();
        while (depth_ < depth) push(path);
    }

    std::string_view text() const { return line_.view(); }
    const std::uint32_t* lengths() const { return lengths_.data(); }

   private:
    // Each edit may move the whole line, so a long way down is quadratic.
    static constexpr std::size_t most_edits = 512;
    static constexpr std::size_t short_tail = slack;

    template <class Path>
    void push(const Path& path) {
        const std::string_view label = path.text(depth_);
        const std::size_t offset = path.bytes_before(depth_, lengths_.data());
        const std::size_t tail = line_.size() - offset;
        char* const end = line_.room(label.size()) + label.size();
        char* const place = line_.data() + offset;
        if (tail <= short_tail) {
            std::array<char, short_tail> saved;
            std::memcpy(saved.data(), place, short_tail);
            std::memcpy(put(place, label), saved.data(), short_tail);
        } else {
            std::memmove(place + label.size(), place, tail);
            put_exactly(place, label);
        }
        line_.commit(end);
        offsets_[depth_] = offset;
        lengths_[depth_++] = static_cast<std::uint32_t>(label.size());
    }

    // All that came later has gone, so the label is where it was put.
    void pop() {
        const std::size_t length = lengths_[--depth_];
        char* const place = line_.data() + offsets_[depth_];
        line_.truncate(line_.size() - length);
        const std::size_t tail = line_.size() - offsets_[depth_];
        if (tail <= short_tail) {
            std::array<char, short_tail> saved;
            std::memcpy(saved.data(), place + length, short_tail);
            std::memcpy(place, saved.data(), short_tail);
        } else {
            std::memmove(place, place + length, tail);
        }
    }

    // Sorts all but the last few labels in one go. Those are pushed, so that they can be popped.
    template <class Path>
    [[gnu::noinline]] void rebuild(const Path& path, std::size_t depth) {
        depth_ = rebuilt_depth_ = depth - std::min(depth, most_edits / 2);
        std::vector<std::size_t> order(depth_);
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, [&](std::size_t a, std::size_t b) { return path.less(a, b); });
        line_.truncate(0);
        for (const std::size_t index : order) {
            line_.append(path.text(index));
            lengths_[index] = static_cast<std::uint32_t>(path.text(index).size());
        }
        while (depth_ < depth) push(path);
    }

    ByteBuffer line_;
    std::vector<std::uint32_t> lengths_;  // by depth
    std::vector<std::size_t> offsets_;    // by depth, from `rebuilt_depth_` on
    std::size_t depth_ = 0;
    std::size_t rebuilt_depth_ = 0;
};

// A line of `lines` or `jsonl` is these two around its labels. They add up to `line_overhead`.
inline constexpr std::size_t line_overhead = 2;

inline char* open_line(char* target, Format format) {
    *target = '[';
    return target + (format == Format::jsonl ? 1 : 0);
}

inline char* close_line(char* end, Format format) {
    end[-1] = format == Format::jsonl ? ']' : '\n';
    *end = '\n';
    return end + (format == Format::jsonl ? 1 : 0);
}

}  // namespace cliquetool
