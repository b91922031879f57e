#pragma once

#include <optional>

#include "io/decode/label_path.hpp"
#include "io/output/csv.hpp"
#include "io/output/sorted_line.hpp"
#include "io/output/tree.hpp"

namespace cliquetool {

// Writes decoded cliques in one of the formats, or in none.
class PathWriter {
   public:
    explicit PathWriter(std::optional<Format> format) : format_(format) {
        if (format == Format::csv) out.append(csv_header);
    }

    // The first `kept` labels are those of the clique before.
    void write(const LabelPath& path, std::size_t kept) {
        if (format_ == Format::lines || format_ == Format::jsonl) {
            write_line(path, kept);
        } else if (format_ == Format::tree) {
            write_steps(path, kept);
        } else if (format_ == Format::csv) {
            write_rows(path);
        }
        ++cliques;
    }

    void close(const LabelPath& path, bool finished) {
        if (format_ != Format::tree) return;
        if (finished) {
            append_last_line(out, depth_);
        } else if (depth_ == 0 && path.depth() > 0) {
            out.append(path.text(0));  // so that the copy is recognisably cut too
            out.append("\n");
        }
    }

    ByteBuffer out;
    std::uint64_t cliques = 0;

   private:
    // The last label goes straight to the output, as the next clique will not have it.
    void write_line(const LabelPath& path, std::size_t kept) {
        const Format format = format_.value_or(Format::lines);
        const std::size_t last = path.depth() - 1;
        const bool knows_offset = last < SortedLine::deepest;
        const std::string_view line = line_.follow(path, kept, knows_offset ? last : last + 1);
        const std::string_view label = knows_offset ? path.text(last) : line.substr(0, 0);
        char* const start = out.room(line.size() + label.size() + line_overhead);
        out.commit(close_line(
            put_inserting(open_line(start, format), line, path.offset(last), label), format));
    }

    void write_steps(const LabelPath& path, std::size_t kept) {
        append_backs(out, depth_ - kept);
        for (depth_ = kept; depth_ < path.depth(); ++depth_) out.append(path.text(depth_));
        out.append(clique_token);
    }

    void write_rows(const LabelPath& path) {
        order_.resize(path.depth());
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::sort(order_, [&](std::size_t a, std::size_t b) { return path.less(a, b); });
        const CsvRows rows(cliques + 1, path.depth());
        for (const std::size_t depth : order_) rows.append(path.text(depth), out);
    }

    std::optional<Format> format_;
    SortedLine line_;
    std::vector<std::size_t> order_;
    std::size_t depth_ = 0;
};

}  // namespace cliquetool
