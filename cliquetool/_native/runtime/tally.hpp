#pragma once

#include <deque>
#include <unordered_map>
#include <utility>

#include "runtime/output.hpp"

namespace cliquetool {

enum class TallyBy : std::uint8_t {
    nothing,
    size,
    vertex,
    largest,  // by vertex: no count, but the size of its largest clique
    // For batches with optional vertices. A key has three fields: a vertex, if there is one; how
    // many vertices are fixed; and how many are optional. Python turns those into binomials.
    family,
    family_and_vertex,
};

inline constexpr std::size_t family_field_bits = 18;

using KeyedCounts = std::vector<std::pair<std::uint64_t, std::uint64_t>>;

// Counts cliques, and writes nothing.
class Tally final : public Output {
   public:
    Tally(TallyBy by, std::size_t vertex_count) : by_(by), vertex_count_(vertex_count) {}

    std::unique_ptr<Sink> make_sink() override;

    // Each key that has come since the last call, with a count; one may come several times.
    // No thread may be counting.
    KeyedCounts take_counts();

   private:
    TallyBy by_;
    std::size_t vertex_count_;
    std::deque<std::vector<std::uint64_t>> dense_parts_;
    std::deque<KeyedCounts> large_counts_;  // moved out of the dense parts before they overflow
    std::deque<std::unordered_map<std::uint64_t, std::uint64_t>> sparse_parts_;
};

}  // namespace cliquetool
