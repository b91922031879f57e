#include "io/input/numbered_scanner.hpp"

#include <charconv>

namespace cliquetool {
namespace {

bool ends_word(char byte) { return is_blank(byte) || is_line_end(byte); }
bool ends_content(char byte) { return is_line_end(byte) || byte == '%' || byte == '#'; }

// Empty at the end of the line.
std::string_view read_word(const char*& text) {
    const char* const start = text = skip_blanks(text);
    if (ends_content(*text)) return {};
    while (!ends_word(*text)) ++text;
    return {start, text};
}

}  // namespace

const char* NumberedScanner::scan(const char* text, const char* end) {
    while (text < end) {
        text = skip_blanks(text);
        take_line(text);
        text = next_line(find_line_end(text));
    }
    return text;
}

Vertex NumberedScanner::read_vertex(const char*& text) const {
    text = skip_blanks(text);
    const ShortInteger quick = read_short_integer(text);
    const std::size_t place = quick.value - range_.first;
    if (quick.length == 0 || !ends_word(text[quick.length]) || place >= range_.count) {
        return read_odd_vertex(text);
    }
    text += quick.length;
    return static_cast<Vertex>(place);
}

Vertex NumberedScanner::read_odd_vertex(const char*& text) const {
    const std::string_view word = read_word(text);
    if (word.empty()) fail("the edge needs two vertices");
    if (!std::ranges::all_of(word, is_digit)) {
        fail("'" + excerpt(word) + "' is not a vertex number");
    }
    std::size_t number = ~std::size_t{0};  // stays so if it is too large
    std::from_chars(word.data(), text, number);
    const auto& [first, count, header] = range_;
    if (number - first >= count) {
        fail("vertex " + excerpt(word) + " is outside " + std::to_string(first) + " to " +
             std::to_string(first + count - 1) + ", the range that " + header + " gives");
    }
    return static_cast<Vertex>(number - first);
}

void NumberedScanner::read_edge(const char*& text, std::string_view default_weight) {
    const Vertex from = read_vertex(text);
    const Vertex to = read_vertex(text);
    const std::string_view weight = read_word(text);
    builder_.link(from, to, weight.empty() ? default_weight : weight, line);
}

void DimacsScanner::take_line(const char*& text) {
    const char kind = *text;
    if ((kind == 'e' || kind == 'a' || kind == 'E') && ends_word(text[1])) {
        read_edge(++text);
    } else if (is_digit(kind)) {
        read_edge(text);
    } else if (kind == 'p' || kind == 'P') {
        fail("a second p line: a DIMACS file holds one graph");
    } else if (kind != 'c' && kind != 'C' && !ends_content(kind)) {
        const std::string_view word = read_word(text);
        if (word == "n") {
            const std::string_view vertex = read_word(text);
            vertex_weights.emplace_back(vertex, read_word(text));
        } else if (word != "d" && word != "v" && word != "x") {  // which give geometry
            fail("a DIMACS line cannot start with '" + excerpt(word) + "'");
        }
    }
}

void PairScanner::take_line(const char*& text) {
    if (ends_content(*text)) return;
    if (reads_weights) {
        read_edge(text, default_weight);
    } else {
        const Vertex from = read_vertex(text);
        builder_.link(from, read_vertex(text), {}, line);
    }
}

void ListScanner::take_line(const char*& text) {
    if (ends_content(*text)) return;
    const Vertex vertex = read_vertex(text);
    while (!ends_content(*skip_blanks(text))) builder_.link(vertex, read_vertex(text), "1", line);
}

void MetisScanner::take_line(const char*& text) {
    if (*text == '%' || *text == '#') return;
    if (rows == range_.count) {
        if (is_line_end(*text)) return;
        fail("there are more rows than the " + std::to_string(rows) + " vertices of the header");
    }
    const auto vertex = static_cast<Vertex>(rows++);
    for (std::size_t field = 0; field < vertex_fields; ++field) {
        const std::string_view word = read_word(text);
        if (field == weight_field) vertex_weights.emplace_back(std::to_string(rows), word);
    }
    while (!ends_content(*skip_blanks(text))) {
        const Vertex neighbour = read_vertex(text);
        const std::string_view weight = has_edge_weights ? read_word(text) : "";
        if (has_edge_weights && weight.empty()) fail("the last neighbour has no weight");
        builder_.link(vertex, neighbour, weight, line);
    }
}

}  // namespace cliquetool
