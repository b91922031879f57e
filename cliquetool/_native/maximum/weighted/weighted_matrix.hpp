#pragma once

#include "core/complement_matrix.hpp"
#include "maximum/incumbent.hpp"

namespace cliquetool {

struct WeightedMatrix : ComplementMatrix {
    // `all` is by vertex.
    void weigh(std::span<const Weight> all) {
        weights.resize(size());
        Weight total = 0;
        for (std::size_t i = 0; i < size(); ++i) total += weights[i] = all[vertices[i]];
        is_light = total < Weight{1} << 63;
    }

    // The indices in an order that is good for a search. As in a degeneracy order, each has the
    // heaviest non-neighbours among those up to it; but heavy vertices move back, to be branched
    // on.
    std::vector<Vertex> search_order() const;

    std::vector<Weight> weights;  // by index
    bool is_light = false;        // any sum of them fits a word
};

}  // namespace cliquetool
