#include "io/verify/clique_check.hpp"

namespace cliquetool {

CliqueCheck::CliqueCheck(const Graph& graph) : graph_(graph), stamp_(graph.vertex_count()) {
    constexpr std::size_t most_for_matrix = 12'000;  // 18 MB
    if (graph.vertex_count() > most_for_matrix) return;
    words_ = words_for(graph.vertex_count());
    matrix_.resize(graph.vertex_count() * words_);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        for (const Vertex other : graph.neighbours(vertex))
            set_bit(&matrix_[vertex * words_], other);
    }
}

// The first list is the graph's own, so that a hub's is never copied.
Vertices CliqueCheck::common(std::size_t depth) const {
    return depth == 0 ? graph_.neighbours(path_[0]) : Vertices(common_[depth]);
}

bool CliqueCheck::extend(Vertex vertex) {
    const std::size_t depth = path_.size();
    if (depth > 0) {
        if (common_.size() <= depth) common_.resize(depth + 1);
        const Vertices before = common(depth - 1);
        std::vector<Vertex>& after = common_[depth];
        bool is_common = false;
        if (words_ == 0) {
            is_common = std::ranges::binary_search(before, vertex);
            after.clear();
            for_each_common(before, graph_.neighbours(vertex),
                            [&](std::size_t index) { after.push_back(before[index]); });
        } else {
            const Word* const row = &matrix_[vertex * words_];
            std::size_t count = 0;
            after.resize(before.size());
            for (const Vertex other : before) {
                is_common |= other == vertex;
                after[count] = other;
                count += std::size_t{has_bit(row, other)};
            }
            after.resize(count);
        }
        if (!is_common) return false;
    }
    path_.push_back(vertex);
    return true;
}

std::optional<Flaw> CliqueCheck::check(Vertices members) {
    ++now_;
    for (const Vertex member : members) {
        if (std::exchange(stamp_[member], now_) == now_) {
            return Flaw{.kind = FaultKind::vertex_twice, .culprits = {member}};
        }
    }
    std::size_t kept = 0;
    while (kept < path_.size() && stamp_[path_[kept]] == now_) stamp_[path_[kept++]] = 0;
    path_.resize(kept);
    for (const Vertex member : members) {
        if (stamp_[member] != now_ || extend(member)) continue;
        const Vertex non_neighbour = *std::ranges::find_if(
            path_, [&](Vertex other) { return !graph_.adjacent(member, other); });
        return Flaw{.kind = FaultKind::no_edge,
                    .culprits = {std::min(member, non_neighbour), std::max(member, non_neighbour)}};
    }
    const Vertices extensions = common(path_.size() - 1);
    if (extensions.empty()) return std::nullopt;
    return Flaw{.kind = FaultKind::not_maximal, .culprits = {extensions.front()}};
}

}  // namespace cliquetool
