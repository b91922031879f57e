#pragma once

#include <cstddef>

namespace cliquetool {

// Something that was read one way and might have been meant another.
struct Oddity {
    std::size_t count = 0;
    std::size_t first_line = 0;

    void note(std::size_t line) {
        if (count++ == 0) first_line = line;
    }
};

// Those of the formats whose rows hold labels.
struct Oddities {
    Oddity comments_like_edges;
    Oddity missing_endpoints;
    Oddity empty_labels;
    Oddity lines_without_delimiter;
};

}  // namespace cliquetool
