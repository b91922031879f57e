// How each output format writes a label.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/graph.hpp"
#include "core/labels.hpp"

namespace cliquetool {

enum class Format : std::uint8_t { tree, lines, jsonl, csv };

// What follows every label. At the end of a line, the writer overwrites it.
constexpr char separator(Format format) {
    if (format == Format::lines) return ' ';
    return format == Format::csv ? '\n' : ',';
}

// Appends a text label, quoted if the format needs that, and its separator.
void spell_text(Format format, std::string_view label, std::string& out);

// The length in bytes of the white-space character that `text` starts with, or 0.
std::size_t leading_space(std::string_view text);

// Each label of a graph, spelled once and with slack after the last.
class SpelledLabels {
   public:
    // Vertex i has label `subset[i]`, or label i if `subset` is null.
    SpelledLabels(const Labels& labels, const std::vector<Vertex>* subset, Format format);

    std::string_view operator[](Vertex vertex) const { return spelled_[vertex]; }

    // A copy to keep in registers. Every byte that is written might change the original, for all
    // that the compiler knows.
    struct View {
        const char* bytes;
        const std::size_t* starts;

        std::string_view operator[](Vertex vertex) const {
            return {bytes + starts[vertex], starts[vertex + 1] - starts[vertex]};
        }
    };
    View view() const { return {.bytes = spelled_.bytes.data(), .starts = spelled_.starts.data()}; }

    std::size_t size() const { return spelled_.size(); }
    std::size_t longest() const { return longest_; }
    Format format() const { return format_; }

   private:
    Strings spelled_;
    std::size_t longest_ = 0;
    Format format_;
};

}  // namespace cliquetool
