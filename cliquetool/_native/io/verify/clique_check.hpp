#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "core/bits.hpp"
#include "core/graph.hpp"

namespace cliquetool {

enum class FaultKind : std::uint8_t {
    unknown_vertex,
    vertex_twice,
    no_edge,
    not_maximal,
    wrong_size
};

// Why a set of vertices is no maximal clique.
struct Flaw {
    FaultKind kind;
    std::vector<Vertex> culprits;
};

// Checks sets against the definition of a maximal clique. It shares no code with the searches.
// Neighbouring sets in a file overlap, so the common neighbours of their shared part are kept.
class CliqueCheck {
   public:
    explicit CliqueCheck(const Graph& graph);

    std::optional<Flaw> check(Vertices members);

   private:
    Vertices common(std::size_t depth) const;
    bool extend(Vertex vertex);

    const Graph& graph_;
    std::size_t words_ = 0;  // of a row of `matrix_`, which only small graphs have
    std::vector<Word> matrix_;
    std::vector<std::uint64_t> stamp_;  // by vertex: when it was last met and not yet on the path
    std::uint64_t now_ = 0;
    std::vector<Vertex> path_;
    std::vector<std::vector<Vertex>> common_;  // [d]: the common neighbours of path_[0] to path_[d]
};

}  // namespace cliquetool
