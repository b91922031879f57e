#pragma once

#include <optional>
#include <vector>

#include "maximum/core.hpp"
#include "maximum/size_search.hpp"
#include "maximum/solver.hpp"
#include "runtime/matrix_builder.hpp"

namespace cliquetool {

// A core that is small enough for one matrix, which all threads share.
struct WholeCore {
    WholeCore(ComplementMatrix filled, std::size_t vertex_count, bool is_by_colour = false);

    // For a search that knows what size it has to beat. Empty if the core is, or is too large.
    static std::optional<WholeCore> for_size(const Core& core, const Incumbent& best,
                                             Tuning tuning);

    Task everything() const;
    BitSet<0> set_of(Vertices vertices) const;
    SizeSearch::Order order_below(Vertices clique) const {
        if (keeps_order) return SizeSearch::Order::fixed;
        return clique.empty() ? SizeSearch::Order::sorted : SizeSearch::Order::rough;
    }

    ComplementMatrix matrix;
    bool keeps_order;
    std::vector<Vertex> index;  // by vertex
};

}  // namespace cliquetool
