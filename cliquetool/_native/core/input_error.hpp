#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace cliquetool {

// A fault in the user's input. Python adds the file's name.
struct InputError : std::runtime_error {
    explicit InputError(const std::string& cause, std::size_t at_line = 0,
                        std::size_t at_column = 0)
        : std::runtime_error(cause), line(at_line), column(at_column) {}

    std::size_t line;    // from 1; 0 if unknown
    std::size_t column;  // in bytes, likewise
};

}  // namespace cliquetool
