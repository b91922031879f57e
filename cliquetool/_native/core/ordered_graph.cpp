#include "core/ordered_graph.hpp"

#include "core/interrupt_check.hpp"

namespace cliquetool {

OrderedGraph::OrderedGraph(const Graph& whole, std::size_t least_degree, Vertices given)
    : graph(whole),
      order(given.empty() ? DegeneracyOrder(whole, least_degree)
                          : DegeneracyOrder(whole, least_degree, given)),
      lists_(whole.vertex_count()) {
    InterruptCheck interrupts;
    const auto count = static_cast<Vertex>(graph.vertex_count());
    Array<std::size_t> next(count);  // by vertex: where its next neighbour goes
    std::size_t groups = 0;
    for (Vertex rank = 0; rank < count; ++rank) {
        const Vertex vertex = order.vertices[rank];
        next[vertex] = groups * group;
        lists_[rank] = groups << size_bits | order.later_degree[vertex];
        groups += (order.later_degree[vertex] + group - 1) / group;
        interrupts.tick();
    }
    ranks_.resize(groups * group);
    interrupts.for_each_index(ranks_.size(), [&](std::size_t i) { ranks_[i] = 0; });
    Array<Vertex> earlier(graph.max_degree());
    const Vertex first = order.first_in_core;
    for (Vertex rank = count; rank-- > first;) {
        __builtin_prefetch(
            graph.neighbours(order.vertices[rank - std::min<Vertex>(rank, 4)]).data());
        const Vertices neighbours = graph.neighbours(order.vertices[rank]);
        std::size_t found = 0;
        for (const Vertex neighbour : neighbours) {
            earlier[found] = neighbour;
            found += Word{order.rank[neighbour] - first < rank - first};
        }
        for (std::size_t i = 0; i < found; ++i) ranks_[next[earlier[i]]++] = rank;
        interrupts.tick(1 + neighbours.size());
    }
}

}  // namespace cliquetool
