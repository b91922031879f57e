#include "core/graph.hpp"

#include <numeric>

#include "core/interrupt_check.hpp"

namespace cliquetool {

std::size_t Graph::max_degree() const {
    std::size_t largest = 0;
    for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
        largest = std::max(largest, degree(vertex));
    }
    return largest;
}

// A counting sort, since this runs in every node of a search.
std::vector<Vertex> Graph::by_ascending_degree() const {
    std::vector<Vertex> starts(max_degree() + 2);
    std::vector<Vertex> order(vertex_count());
    for (Vertex vertex = 0; vertex < order.size(); ++vertex) ++starts[degree(vertex) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (Vertex vertex = 0; vertex < order.size(); ++vertex)
        order[starts[degree(vertex)]++] = vertex;
    return order;
}

double Graph::density() const {
    const auto count = static_cast<double>(vertex_count());
    return 2 * static_cast<double>(edge_count()) / std::max(1.0, count * (count - 1));
}

std::optional<std::vector<Vertex>> Graph::maximal_clique_with(Vertices members,
                                                              bool in_complement) const {
    std::vector<Vertex> clique;
    std::vector<Vertex> neighbours_in_clique(vertex_count());
    std::vector<bool> is_member(vertex_count());
    const auto try_to_add = [&](Vertex vertex) {
        const std::size_t wanted = in_complement ? 0 : clique.size();
        if (is_member.at(vertex) || neighbours_in_clique[vertex] != wanted) return false;
        clique.push_back(vertex);
        is_member[vertex] = true;
        for (const Vertex neighbour : neighbours(vertex)) ++neighbours_in_clique[neighbour];
        return true;
    };
    if (!std::ranges::all_of(members, try_to_add)) return std::nullopt;
    if (clique.empty() && vertex_count() > 0) try_to_add(0);
    if (in_complement) {
        for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) try_to_add(vertex);
    } else if (!clique.empty()) {
        std::ranges::for_each(neighbours(clique.front()), try_to_add);
    }
    std::ranges::sort(clique);
    return clique;
}

Graph Graph::complement() const {
    InterruptCheck interrupts;
    const std::size_t count = vertex_count();
    Graph result;
    auto& [starts, members] = result.lists_;
    members.reserve((count * count) - count - lists_.members.size());
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        const Vertices present = neighbours(vertex);
        auto next = present.begin();
        for (Vertex other = 0; other < count; ++other) {
            if (next != present.end() && *next == other) {
                ++next;
            } else if (other != vertex) {
                members.push_back(other);
            }
        }
        starts.push_back(members.size());
        interrupts.tick(count);
    }
    return result;
}

}  // namespace cliquetool
