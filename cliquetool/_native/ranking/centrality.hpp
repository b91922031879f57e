#pragma once

#include <deque>
#include <tuple>

#include "runtime/output.hpp"

namespace cliquetool {

// Counts the cliques of each size that hold each vertex, and writes nothing.
class SizesByVertex final : public Output {
   public:
    struct Summary {
        // By vertex.
        std::vector<std::uint64_t> cliques;
        std::vector<Vertex> largest;
        std::vector<Weight> factorials;  // the sum of (size - 1)! over the small cliques
        // A vertex, a size and a count, for the sizes at which that sum could overflow.
        std::vector<std::tuple<Vertex, Vertex, std::uint64_t>> large_cliques;
    };

    explicit SizesByVertex(const Graph& graph);

    std::unique_ptr<Sink> make_sink() override;
    // No thread may be counting.
    Summary summary() const;

   private:
    std::vector<std::size_t> starts_;  // by vertex: where its count of the size 1 is
    std::deque<std::vector<std::uint64_t>> parts_;
};

}  // namespace cliquetool
