#pragma once

#include <array>
#include <deque>
#include <span>
#include <string>
#include <vector>

#include "io/input/line_scanner.hpp"

namespace cliquetool {

struct RowSyntax {
    char delimiter = ' ';           // a space stands for any run of white space
    std::string comment_marks;      // each starts a comment line
    std::size_t first_line = 1;     // those before it are passed over
    std::size_t label_columns = 2;  // beyond these, `{` opens attributes and `#` a comment
};

struct Field {
    std::string_view text;
    bool quoted = false;

    bool missing() const { return text.empty() && !quoted; }
};

inline bool starts_like_a_label(std::string_view comment) {
    return comment.size() > 1 && !is_blank(comment[1]) && comment[1] != comment[0];
}

// Splits lines into fields, with quoting as in CSV.
class RowScanner : public LineScanner {
   public:
    explicit RowScanner(RowSyntax row_syntax);

   protected:
    const char* scan(const char* text, const char* end) override;
    // Reads the line at `text`, and returns the next; null if a quoted field runs on past `end`.
    const char* scan_line(const char* text, const char* end);

    virtual void take_row(const std::vector<Field>& fields) = 0;
    virtual void take_comment(std::string_view /*comment*/) {}
    // Is given the start of a row that is too wide to hold. Unless it removes some, it must fail.
    virtual void shorten(std::vector<Field>& fields);

    const RowSyntax syntax;
    std::string_view attributes;  // of the row at hand, from the `{` on

   private:
    bool is_padding(char byte) const { return pads_[static_cast<unsigned char>(byte)]; }
    bool ends_field(char byte) const { return ends_[static_cast<unsigned char>(byte)]; }
    const char* skip_padding(const char* text) const;
    const char* split(const char* text, const char* end);
    const char* read_bare(const char* text);
    const char* read_quoted(const char* text, const char* end);

    std::array<bool, 256> pads_{};
    std::array<bool, 256> ends_{};
    std::vector<Field> fields_;
    std::deque<std::string> unescaped_;
    std::size_t lines_in_quotes_ = 0;
};

struct Row {
    std::size_t line;
    std::vector<std::string> fields;
};

// Collects rows for the readers that are written in Python.
class RowSplitter : public RowScanner {
   public:
    using RowScanner::RowScanner;

    std::vector<Row> rows;

   protected:
    void take_row(const std::vector<Field>& fields) override;
    void keep(std::span<const Field> fields);
};

// The first rows of `text`, for detecting its dialect. Stops at one that cannot be split, and gives
// only the start of one that is very wide.
std::vector<Row> sample_rows(std::string_view text, const RowSyntax& syntax, std::size_t most);

}  // namespace cliquetool
