#include "io/input/bit_scanner.hpp"

#include "io/input/line_scanner.hpp"

namespace cliquetool {

void DimacsBitScanner::feed(std::string_view bytes) {
    for (const char byte : bytes) {
        if (row_ == vertex_count_) {
            if (is_line_end(byte)) continue;
            throw InputError("more bytes follow the last row of the binary matrix");
        }
        for_each_bit(static_cast<unsigned char>(byte), [&](std::size_t index) {
            const auto column = static_cast<Vertex>(column_ + 7 - index);
            if (column > row_) {
                throw InputError("row " + std::to_string(row_ + 1) +
                                 " of the binary matrix is damaged");
            }
            builder_.link(row_, column, {}, 0);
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
