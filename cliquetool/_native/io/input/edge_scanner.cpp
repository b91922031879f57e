#include "io/input/edge_scanner.hpp"

#include <algorithm>

namespace cliquetool {
namespace {

bool is_number(std::string_view text) {
    return std::ranges::any_of(text, is_digit) && text[0] != 'e' && text[0] != 'E' &&
           std::ranges::all_of(text, [](char byte) {
               return is_digit(byte) || byte == '.' || byte == ',' || byte == '-' || byte == '+' ||
                      byte == 'e' || byte == 'E';
           });
}

// The first word of `text`, which is left with the rest.
std::string_view take_word(std::string_view& text) {
    const std::string_view word = text.substr(0, text.find_first_of(" \t"));
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t", word.size())));
    return word;
}

}  // namespace

// It counts as quoted, so that it is taken as it stands, unless all of it is missing.
const Field& EdgeScanner::JoinedField::of(const std::vector<Field>& fields,
                                          const std::vector<std::size_t>& columns) {
    text.clear();
    for (const std::size_t column : columns) (text += fields[column].text) += '\0';
    text.pop_back();
    field = text.size() < columns.size() ? Field() : Field{.text = text, .quoted = true};
    return field;
}

const char* EdgeScanner::scan(const char* text, const char* end) {
    const bool plain_pairs = columns_.source == std::vector<std::size_t>{0} &&
                             columns_.target.size() == 1 && needed_ == 2 && columns_.count == 2 &&
                             !builder_.weights.is_set() &&
                             std::ranges::none_of(syntax.comment_marks, is_digit);
    while (text < end) {
        if (plain_pairs && line >= syntax.first_line) text = scan_integer_pairs(text, end);
        const char* const next = text < end ? scan_line(text, end) : nullptr;
        if (next == nullptr) break;
        text = next;
    }
    return text;
}

// The commonest row by far. Returns at the first line that is anything else.
const char* EdgeScanner::scan_integer_pairs(const char* text, const char* end) {
    const char other_delimiter = syntax.delimiter == ' ' ? '\t' : syntax.delimiter;
    while (text < end) {
        const ShortInteger from = read_short_integer(text);
        const char gap = text[from.length];
        if (from.length == 0 || (gap != syntax.delimiter && gap != other_delimiter)) break;
        const ShortInteger to = read_short_integer(text + from.length + 1);
        const char* const line_end = text + from.length + 1 + to.length;
        if (to.length == 0 || !is_line_end(*line_end)) break;
        builder_.add_short_integer_edge(from.value, to.value);
        text = next_line(line_end);
    }
    return text;
}

std::string_view EdgeScanner::label_in(const Field& field) {
    if (field.text.empty()) {
        diagnostics.empty_labels.note(line);
    } else if (syntax.delimiter != ' ' && !field.quoted && is_digit(field.text[0]) &&
               !std::ranges::all_of(field.text, is_digit)) {
        // `1,2 # met` ends in a comment, where `Room #5` is a label.
        std::string_view rest = field.text;
        const std::string_view word = take_word(rest);
        if (rest.starts_with('#') && integer_label(word)) return word;
    }
    return field.text;
}

void EdgeScanner::take_row(const std::vector<Field>& fields) {
    if (fields.size() == 1 && needed_ == 2) {
        take_lone_field(fields[0]);
        return;
    }
    if (std::ranges::equal(fields, columns_.header, {}, &Field::text)) return;
    watch_width(fields);
    if (fields.size() < needed_) {
        fail("the row has no column " + std::to_string(needed_) +
             "; --columns says which two hold the endpoints");
    }
    const auto endpoint = [&](const auto& columns, JoinedField& joined) -> const Field& {
        return columns.size() == 1 ? fields[columns[0]] : joined.of(fields, columns);
    };
    const Field& source = endpoint(columns_.source, joined_source_);
    const Field& target = endpoint(columns_.target, joined_target_);
    if (source.missing() || target.missing()) {
        diagnostics.missing_endpoints.note(line);
        if (!source.missing()) builder_.add_vertex(label_in(source));
        if (!target.missing()) builder_.add_vertex(label_in(target));
        return;
    }
    builder_.add_edge(label_in(source), label_in(target), weight_in(fields), line);
}

// Empty if there is none.
std::string_view EdgeScanner::weight_in(const std::vector<Field>& fields) const {
    std::string_view rest = attributes;
    if (columns_.weight && *columns_.weight < fields.size()) {
        const Field& field = fields[*columns_.weight];
        if (!field.quoted || !field.text.starts_with('{')) return field.text;
        rest = field.text;
    }
    if (rest.empty()) return rest;
    const std::size_t key = rest.find('\'' + columns_.weight_key + "':");
    if (key == std::string_view::npos) return {};
    rest.remove_prefix(key + columns_.weight_key.size() + 3);
    rest = rest.substr(0, rest.find_first_of(",})"));
    // The number may stand in quotes, or in `np.float64(`.
    rest = rest.substr(0, rest.find_last_not_of("' ") + 1);
    return rest.substr(rest.find_last_of("(' ") + 1);
}

void EdgeScanner::take_lone_field(const Field& field) {
    std::string_view rest = field.text;
    const std::string_view first = take_word(rest);
    const std::string_view second = take_word(rest);
    if (!field.quoted && integer_label(first) && integer_label(second)) {
        if (syntax.delimiter != '\t' || !(rest.empty() || is_number(rest))) {
            fail("the row lacks the delimiter of the other rows; see --delimiter");
        }
        builder_.add_edge(first, second, rest, line);
        return;
    }
    const bool is_rule =
        field.text.size() > 2 && field.text.find_first_not_of("-=_*~") == std::string_view::npos;
    if (!field.quoted && (is_rule || field.text.find_first_of(" \t,;") != std::string_view::npos)) {
        diagnostics.lines_without_delimiter.note(line);
    }
    builder_.add_vertex(label_in(field));
}

void EdgeScanner::watch_width(const std::vector<Field>& fields) {
    std::size_t count = fields.size();
    while (count > columns_.count && fields[count - 1].text.empty()) --count;
    if (columns_.widths == Widths::within_header && count > columns_.count) {
        fail("the row has " + std::to_string(count) + " fields and the header " +
             std::to_string(columns_.count) +
             "; quote labels that hold the delimiter, or give --columns to ignore the rest");
    }
    if (columns_.widths != Widths::even) return;
    if (count != columns_.count && uneven_line_ == 0) {
        uneven_line_ = line;
        uneven_count_ = count;
    }
    if (count > 2 && !fields[2].text.empty()) {
        third_is_always_number_ = third_is_always_number_ && is_number(fields[2].text);
        third_differs_from_labels_ =
            third_differs_from_labels_ || !is_number(fields[0].text) ||
            (std::ranges::count(fields[2].text, '.') > 0 && integer_label(fields[0].text));
    }
    if (!third_is_always_number_) check_widths();
}

void EdgeScanner::check_widths() const {
    if (uneven_line_ == 0 || (third_is_always_number_ && third_differs_from_labels_)) return;
    throw InputError("the row has " + std::to_string(uneven_count_) + " fields and the first has " +
                         std::to_string(columns_.count) + "; " + columns_.advice_if_uneven,
                     uneven_line_);
}

void EdgeScanner::take_comment(std::string_view comment) {
    if (!starts_like_a_label(comment)) return;
    std::size_t count = 0;
    if (syntax.delimiter == ' ') {
        while (!take_word(comment).empty()) ++count;
    } else {
        count = 1 + static_cast<std::size_t>(std::ranges::count(comment, syntax.delimiter));
    }
    if (count == columns_.count) diagnostics.comments_like_edges.note(line);
}

}  // namespace cliquetool
