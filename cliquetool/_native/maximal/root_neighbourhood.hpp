#pragma once

#include <vector>

#include "core/ordered_graph.hpp"
#include "maximal/neighbourhood.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// The neighbourhood for the cliques that start at one root. Its columns are the root's later
// neighbours, so its width follows the degeneracy and not the degree.
class RootNeighbourhood final : public Neighbourhood {
   public:
    explicit RootNeighbourhood(const OrderedGraph& ordered);

    // First choose the columns, and then fill both kinds of rows, in either order.
    void choose_columns(Vertex rank);
    void fill_columns(const WorkerContext& worker);
    // Leaves out rows of fewer than `least` columns, which is at least 1. False if one has them
    // all, so that no clique starts here.
    bool fill_earlier(std::size_t least, const WorkerContext& worker);

    std::size_t column(Vertex vertex) const override {
        return slot_[ordered_.order.rank[vertex]] - 1;
    }

   private:
    template <class GoesOn>
    void fill_row(const Vertex* ranks, Word* row, GoesOn goes_on);
    void prefetch_list(Vertices ranks, std::size_t index) const;

    const OrderedGraph& ordered_;
    Vertex rank_ = 0;
    std::vector<Vertex> later_;        // by column: its rank
    Array<Vertex> earlier_;            // ranks; the latest of them stands first as well
    Array<Vertex> slot_;               // by rank: its column plus one, or 0
    std::vector<std::uint8_t> marks_;  // by slot
};

}  // namespace cliquetool
