// The labels of a search path as one line in label order.
#pragma once

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "core/bytes.hpp"
#include "core/lanes.hpp"
#include "io/output/spelling.hpp"

namespace cliquetool {

// Numbers that sort as the labels of a path do, with the labels' lengths. A label's place in the
// line follows from them without a branch.
class PathKeys {
   public:
    // `place` holds only while the labels are shorter than this in all.
    static constexpr std::int32_t most_bytes = 1 << 28;

    struct Place {
        std::uint32_t offset;  // the total length of the labels with smaller keys
        bool tied;
    };

    void reserve(std::size_t depth) {
        if (keys_.size() >= depth + stride) return;
        keys_.resize((2 * depth) + stride);
        lengths_.resize(keys_.size());
    }

    void set(std::size_t depth, std::int32_t key, std::size_t length) {
        keys_[depth] = key;
        lengths_[depth] = static_cast<std::int32_t>(length);
    }

    // Where `key` belongs among the first `depth` labels.
    Place place(std::int32_t key, std::size_t depth) const {
        constexpr std::int32_t tie = most_bytes;  // so that one sum gives both answers
        Lanes total{};
        Lanes ahead = Lanes{0, 1, 2, 3, 4, 5, 6, 7} - static_cast<std::int32_t>(depth);
        std::size_t first = 0;
        do {
            for (std::size_t i = 0; i < stride; i += lanes, ahead += std::int32_t{lanes}) {
                const Lanes keys = load_lanes(&keys_[first + i]);
                total +=
                    ((load_lanes(&lengths_[first + i]) & (keys < key)) | (tie & (keys == key))) &
                    (ahead >> 31);
            }
            first += stride;
        } while (first < depth);
        const std::int32_t sum = sum_of(total);
        return {.offset = static_cast<std::uint32_t>(sum), .tied = sum >= tie};
    }

    std::size_t length(std::size_t depth) const {
        return static_cast<std::size_t>(lengths_[depth]);
    }

   private:
    static constexpr std::size_t stride = 2 * lanes;

    std::vector<std::int32_t> keys_;
    std::vector<std::int32_t> lengths_;
};

// Copies `line` to `target` with `label` put in at `offset`, and returns the end. All need slack.
inline char* put_inserting(char* target, std::string_view line, std::size_t offset,
                           std::string_view label) {
    put<slack>(target, {line.data(), offset});
    put<slack>(put(target + offset, label), {line.data() + offset, line.size() - offset});
    return target + line.size() + label.size();
}

// Keeps the line of every depth, so that a step down is one copy and a step back is nothing.
//
// A `Path` gives, for each depth: `text(depth)`, with slack; `offset(depth)`, the total length of
// the shallower labels that sort before it; and `less(depth, other)`.
class SortedLine {
   public:
    // The line of the first `depth` labels, of which `kept` are as in the last call.
    template <class Path>
    std::string_view follow(const Path& path, std::size_t kept, std::size_t depth) {
        std::size_t done = depth_ = std::min({kept, depth_, depth});
        ordered_depth_ = std::min({kept, ordered_depth_, depth});
        if (depth > deepest) return write_afresh(path, depth);
        Line line = lines_[done];
        for (; done < depth; ++done) {
            const std::string_view label = path.text(done);
            const std::size_t start = line.start + ((line.size + slack) / slack * slack);
            const std::size_t needed = start + line.size + label.size() + slack;
            if (needed > bytes_.size() && !grow(needed)) return write_afresh(path, depth);
            put_inserting(&bytes_[start], text(line), path.offset(done), label);
            lines_[done + 1] = line = {.start = start, .size = line.size + label.size()};
        }
        depth_ = depth;
        return text(line);
    }

    // The lines together are quadratic in the depth. Past these limits, each is written afresh.
    static constexpr std::size_t deepest = 2048;
    static constexpr std::size_t most_bytes = 16 << 20;

   private:
    struct Line {
        std::size_t start = 0;
        std::size_t size = 0;
    };

    std::string_view text(Line line) const { return {&bytes_[line.start], line.size}; }

    [[gnu::noinline]] bool grow(std::size_t needed) {
        if (needed <= most_bytes) bytes_.resize(std::min(2 * needed, most_bytes));
        return needed <= most_bytes;
    }

    // Only the labels that are new are sorted, and then merged with the others.
    template <class Path>
    [[gnu::noinline]] std::string_view write_afresh(const Path& path, std::size_t depth) {
        const auto less = [&](std::size_t a, std::size_t b) { return path.less(a, b); };
        std::erase_if(order_, [&](std::size_t index) { return index >= ordered_depth_; });
        order_.resize(depth);
        const auto added = order_.begin() + static_cast<std::ptrdiff_t>(ordered_depth_);
        std::iota(added, order_.end(), std::exchange(ordered_depth_, depth));
        std::sort(added, order_.end(), less);
        std::inplace_merge(order_.begin(), added, order_.end(), less);
        long_line_.truncate(0);
        for (const std::size_t index : order_) long_line_.append(path.text(index));
        return long_line_.view();
    }

    Array<char> bytes_ = Array<char>(2 * slack);
    std::vector<Line> lines_ = std::vector<Line>(deepest + 1);  // by depth
    std::size_t depth_ = 0;
    ByteBuffer long_line_;
    std::vector<std::size_t> order_;  // the depths of its labels
    std::size_t ordered_depth_ = 0;   // up to which they have not changed since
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
