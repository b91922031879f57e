#include "core/graph.hpp"

#include "core/interrupt_check.hpp"

namespace cliquetool {

std::size_t Graph::max_degree() const {
    std::size_t largest = 0;
    for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
        largest = std::max(largest, degree(vertex));
    }
    return largest;
}

double Graph::density() const {
    const auto count = static_cast<double>(vertex_count());
    return 2 * static_cast<double>(edge_count()) / std::max(1.0, count * (count - 1));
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
