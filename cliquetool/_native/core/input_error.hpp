#pragma once

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace cliquetool {

// A fault in the user's input. Python adds the file's name.
struct InputError : std::runtime_error {
    explicit InputError(const std::string& cause, std::size_t at_line = 0,
                        std::size_t at_column = 0)
        : std::runtime_error(cause), line(at_line), column(at_column) {}

    std::size_t line;    // from 1; 0 if unknown
    std::size_t column;  // in bytes, likewise
};

// Cut short for a message, and not in the middle of a character.
inline std::string excerpt(std::string_view word) {
    std::size_t size = std::min<std::size_t>(word.size(), 40);
    while (size > 0 && size < word.size() && (word[size] & 0xC0) == 0x80) --size;
    return std::string(word.substr(0, size));
}

}  // namespace cliquetool
