#pragma once

#include <string>
#include <string_view>

#include "core/input_error.hpp"

namespace cliquetool {

constexpr bool is_line_end(char byte) { return byte == '\n' || byte == '\r'; }
constexpr bool is_blank(char byte) {
    return byte == ' ' || byte == '\t' || byte == '\f' || byte == '\v';
}

inline const char* skip_blanks(const char* text) {
    while (is_blank(*text)) ++text;
    return text;
}

inline const char* find_line_end(const char* text) {
    while (!is_line_end(*text)) ++text;
    return text;
}

// Steps over LF, CR, or LF after any number of CR, as repeated conversions leave them.
inline const char* skip_line_end(const char* text) {
    const char* after = text;
    for (int i = 0; i < 4 && *after == '\r'; ++i) ++after;
    return *after == '\n' ? after + 1 : text + 1;
}

// Cuts UTF-8 text, fed in pieces of any size, into whole lines.
class LineScanner {
   public:
    virtual ~LineScanner() = default;

    void feed(std::string_view piece) {
        pending_ += piece;
        // A CR at the very end may be half of a line end.
        const std::size_t last_other = piece.find_last_not_of('\r');
        const std::size_t last_end = last_other == std::string_view::npos
                                         ? last_other
                                         : piece.find_last_of("\r\n", last_other);
        if (last_end != std::string_view::npos) {
            scan_first(pending_.size() - piece.size() + last_end + 1);
        }
        if (pending_.size() > max_line_bytes) fail("the line is over the limit of 64 MB");
    }

    void finish() {
        if (!pending_.ends_with('\n')) pending_ += '\n';
        scan_first(pending_.size());
        if (!pending_.empty()) fail("a quote is never closed");
    }

   protected:
    // Reads the lines in [text, end), and returns where it stopped. A line end precedes `end`, and
    // a word may be read beyond it.
    virtual const char* scan(const char* text, const char* end) = 0;

    const char* next_line(const char* line_end) {
        ++line;
        return skip_line_end(line_end);
    }

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(cause, line); }

    std::size_t line = 1;

   private:
    static constexpr std::size_t max_line_bytes = 64 << 20;

    void scan_first(std::size_t count) {
        const std::size_t size = pending_.size();
        pending_.append(8, '\0');
        const char* const stop = scan(pending_.data(), pending_.data() + count);
        pending_.resize(size);
        pending_.erase(0, static_cast<std::size_t>(stop - pending_.data()));
    }

    std::string pending_;
};

}  // namespace cliquetool
