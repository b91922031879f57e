#pragma once

#include <cstddef>

namespace cliquetool {

// Something that was read one way and might have been meant another.
struct Diagnostic {
    std::size_t count = 0;
    std::size_t first_line = 0;

    void note(std::size_t line) {
        if (count++ == 0) first_line = line;
    }
};

// Those of the formats whose rows hold labels.
struct Diagnostics {
    Diagnostic comments_like_edges;
    Diagnostic missing_endpoints;
    Diagnostic empty_labels;
    Diagnostic lines_without_delimiter;
};

}  // namespace cliquetool
