#include "io/input/row_scanner.hpp"

#include <algorithm>

#include "core/labels.hpp"

namespace cliquetool {
namespace {

constexpr std::size_t max_fields = 2'000'000;
// No matrix that fits on a disk is wider, and detection needs no more than three such rows.
constexpr std::size_t most_sampled_fields = 250'000;
constexpr std::size_t least_sampled_rows = 3;
constexpr std::string_view no_break_space = "\xC2\xA0";

}  // namespace

RowScanner::RowScanner(RowSyntax row_syntax) : syntax(std::move(row_syntax)) {
    const bool by_blanks = syntax.delimiter == ' ';
    for (std::size_t code = 0; code < ends_.size(); ++code) {
        const auto byte = static_cast<char>(code);
        pads_[code] = is_blank(byte) && (by_blanks || byte != syntax.delimiter);
        ends_[code] = is_line_end(byte) || (by_blanks ? is_blank(byte) : byte == syntax.delimiter);
    }
}

const char* RowScanner::skip_padding(const char* text) const {
    for (;;) {
        if (is_padding(*text)) {
            ++text;
        } else if (std::string_view(text, 2) == no_break_space) {
            text += 2;
        } else {
            return text;
        }
    }
}

const char* RowScanner::scan(const char* text, const char* end) {
    while (text < end) {
        const char* const next = scan_line(text, end);
        if (next == nullptr) break;
        text = next;
    }
    return text;
}

const char* RowScanner::scan_line(const char* text, const char* end) {
    if (line < syntax.first_line) return next_line(find_line_end(text));
    const char* const first = skip_blanks(text);
    if (std::ranges::find(syntax.comment_marks, *first) != syntax.comment_marks.end()) {
        const char* const line_end = find_line_end(first);
        take_comment({first, line_end});
        return next_line(line_end);
    }
    const char* const line_end = split(text, end);
    if (line_end == nullptr) return nullptr;
    if (!std::ranges::all_of(fields_, [](const Field& field) { return field.text.empty(); })) {
        take_row(fields_);
    }
    line += lines_in_quotes_;
    return next_line(line_end);
}

const char* RowScanner::split(const char* text, const char* end) {
    fields_.clear();
    if (!unescaped_.empty()) unescaped_.clear();
    lines_in_quotes_ = 0;
    attributes = {};
    const bool by_blanks = syntax.delimiter == ' ';
    for (;;) {
        text = skip_padding(text);
        if (by_blanks && is_line_end(*text)) return text;
        if (fields_.size() >= syntax.label_columns && (*text == '{' || *text == '#')) {
            const char* const line_end = find_line_end(text);
            if (*text == '{') attributes = {text, line_end};
            return line_end;
        }
        text = *text == '"' ? read_quoted(text, end) : read_bare(text);
        if (text == nullptr) return nullptr;
        if (fields_.back().text.size() > max_label_bytes) fail("a field is over the limit of 1 MB");
        if (fields_.size() > max_fields) shorten(fields_);
        if (is_line_end(*text)) return text;
        ++text;
    }
}

void RowScanner::shorten(std::vector<Field>& /*fields*/) {
    fail("the row is over the limit of 2 million fields");
}

const char* RowScanner::read_bare(const char* text) {
    const char* stop = text;
    while (!ends_field(*stop)) ++stop;
    std::string_view field(text, stop);
    while (!field.empty() && (is_blank(field.back()) || field.ends_with(no_break_space))) {
        field.remove_suffix(is_blank(field.back()) ? 1 : 2);
    }
    fields_.emplace_back().text = field;
    return stop;
}

const char* RowScanner::read_quoted(const char* text, const char* end) {
    const char* close = text + 1;
    bool has_doubled = false;
    std::size_t lines = 0;
    for (; close < end && (*close != '"' || close[1] == '"'); ++close) {
        if (*close == '"') {
            has_doubled = true;
            ++close;
        }
        lines += *close == '\n' || (*close == '\r' && !is_line_end(close[1])) ? 1 : 0;
    }
    std::string_view field(text + 1, close);
    if (field.size() > 2 * max_label_bytes) fail("a quote is never closed");
    if (close >= end) return nullptr;

    const char* const after = syntax.delimiter == ' ' ? close + 1 : skip_padding(close + 1);
    if (!ends_field(*after)) {
        // Such as `"Weird Al" Yankovic` in a file that does not quote at all.
        const bool within_field =
            std::ranges::none_of(field, [&](char b) { return ends_field(b); });
        if (within_field) return read_bare(text);
        fail(lines == 0 ? "text follows a closing quote" : "a quote is never closed");
    }
    if (has_doubled) {
        std::string& plain = unescaped_.emplace_back();
        for (std::size_t i = 0; i < field.size(); i += field[i] == '"' ? 2 : 1) plain += field[i];
        field = plain;
    }
    lines_in_quotes_ += lines;
    fields_.push_back({.text = field, .quoted = true});
    return after;
}

void RowSplitter::take_row(const std::vector<Field>& fields) { keep(fields); }

void RowSplitter::keep(std::span<const Field> fields) {
    Row& row = rows.emplace_back();
    row.line = line;
    row.fields.reserve(fields.size());
    for (const Field& field : fields) row.fields.emplace_back(field.text);
}

namespace {

class RowSampler final : public RowSplitter {
   public:
    RowSampler(RowSyntax row_syntax, std::size_t most_rows)
        : RowSplitter(std::move(row_syntax)), most_rows_(most_rows) {}

   private:
    const char* scan(const char* text, const char* end) override {
        while (text < end && !has_enough()) {
            const char* const next = scan_line(text, end);
            if (next == nullptr) return text;
            text = next;
        }
        return end;
    }

    void take_row(const std::vector<Field>& fields) override {
        keep(std::span(fields).first(std::min(fields.size(), most_sampled_fields)));
        field_count_ += rows.back().fields.size();
    }

    void shorten(std::vector<Field>& fields) override { fields.resize(most_sampled_fields); }

    bool has_enough() const {
        return rows.size() >= most_rows_ ||
               (rows.size() >= least_sampled_rows && field_count_ > 4 * most_sampled_fields);
    }

    std::size_t most_rows_;
    std::size_t field_count_ = 0;
};

}  // namespace

std::vector<Row> sample_rows(std::string_view text, const RowSyntax& syntax, std::size_t most) {
    RowSampler sampler(syntax, most);
    try {
        sampler.feed(text);
        sampler.finish();
    } catch (const InputError&) {
        return sampler.rows;  // the real scan reports it, if this syntax is chosen
    }
    return sampler.rows;
}

}  // namespace cliquetool
