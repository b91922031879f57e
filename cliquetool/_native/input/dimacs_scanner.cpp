#include "input/dimacs_scanner.hpp"

#include <charconv>

#include "core/heartbeat.hpp"

namespace cliquetool {
namespace {

bool ends_word(char byte) { return is_blank(byte) || is_line_end(byte); }

std::string_view word_at(const char* text) {
    const char* stop = text;
    while (!ends_word(*stop)) ++stop;
    return {text, stop};
}

}  // namespace

DimacsScanner::DimacsScanner(GraphBuilder& builder, std::size_t vertex_count,
                             std::size_t problem_line)
    : builder_(builder), vertex_count_(vertex_count), problem_line_(problem_line) {
    Heartbeat heartbeat;
    for (Vertex vertex = 1; vertex <= vertex_count; ++vertex) {
        builder.integer(vertex);
        heartbeat.tick();
    }
}

const char* DimacsScanner::scan(const char* text, const char* end) {
    while (text < end) {
        text = skip_blanks(text);
        const char kind = *text;
        if ((kind == 'e' || kind == 'a' || kind == 'E') && ends_word(text[1])) {
            text = scan_edge(text + 1);
        } else if (is_digit(kind)) {
            text = scan_edge(text);  // PACE leaves out the `e`
        } else if (kind == 'p' || kind == 'P') {
            if (line != problem_line_) fail("a second p line: a DIMACS file holds one graph");
        } else {
            constexpr std::string_view comments = "cC#%\r\n";
            constexpr std::string_view descriptors = "ndvx";  // weights and geometry
            const bool ignored =
                comments.find(kind) != std::string_view::npos ||
                (descriptors.find(kind) != std::string_view::npos && ends_word(text[1]));
            if (!ignored) fail("a DIMACS line cannot start with '" + excerpt(word_at(text)) + "'");
        }
        text = next_line(find_line_end(text));
    }
    return text;
}

const char* DimacsScanner::scan_edge(const char* text) {
    const GraphBuilder::Key from = read_vertex(text);
    builder_.add_edge(from, read_vertex(text));
    return text;
}

GraphBuilder::Key DimacsScanner::read_vertex(const char*& text) {
    text = skip_blanks(text);
    const ShortInteger quick = read_short_integer(text);
    std::size_t vertex = quick.value;
    std::string_view word(text, quick.length);
    if (word.empty() || !ends_word(text[word.size()])) {
        word = word_at(text);
        if (word.empty()) fail("the edge needs two vertices");
        if (!std::ranges::all_of(word, is_digit)) {
            fail("'" + excerpt(word) + "' is not a vertex number");
        }
        vertex = 0;  // stays so if the number is too large
        std::from_chars(text, text + word.size(), vertex);
    }
    if (vertex == 0 || vertex > vertex_count_) {
        fail("vertex " + excerpt(word) + " is outside 1 to " + std::to_string(vertex_count_) +
             ", the range that the p line gives");
    }
    text += word.size();
    return builder_.integer(static_cast<Vertex>(vertex));
}

void DimacsBitScanner::feed(std::string_view bytes) {
    for (const char byte : bytes) {
        if (row_ == vertex_count_) {
            if (is_line_end(byte)) continue;
            throw InputError("more bytes follow the last row of the binary matrix");
        }
        const GraphBuilder::Key vertex = builder_.integer(row_ + 1);
        for_each_bit(static_cast<unsigned char>(byte), [&](std::size_t index) {
            const auto column = static_cast<Vertex>(column_ + 7 - index);
            if (column > row_) {
                throw InputError("row " + std::to_string(row_ + 1) +
                                 " of the binary matrix is damaged");
            }
            builder_.add_edge(vertex, builder_.integer(column + 1));
        });
        column_ += 8;
        if (column_ > row_) {
            column_ = 0;
            ++row_;
        }
    }
}

void DimacsBitScanner::finish() const {
    if (row_ < vertex_count_) {
        throw InputError("the file is cut off in row " + std::to_string(row_ + 1) + " of " +
                         std::to_string(vertex_count_) + " of its binary matrix");
    }
}

}  // namespace cliquetool
