#include "maximal/neighbourhood.hpp"

#include <utility>

#include "core/transpose.hpp"

namespace cliquetool {

void Neighbourhood::transpose_earlier() {
    if (std::exchange(is_transposed_, true)) return;
    transposed_.reset(width_, words_for(earlier_count_));
    add_transposed_matrix(row(width_), words(), earlier_count_, transposed_.row(0),
                          transposed_.words(), width_);
}

}  // namespace cliquetool
