#include "core/degeneracy.hpp"

#include <numeric>

#include "core/heartbeat.hpp"

namespace cliquetool {

// `vertices` stays sorted by remaining degree: one that loses a neighbour swaps to the front of
// its bucket, and the bucket's start moves past it.
DegeneracyOrder::DegeneracyOrder(const Graph& graph)
    : vertices(graph.vertex_count()),
      rank(graph.vertex_count()),
      later_degree(graph.vertex_count()) {
    Heartbeat heartbeat;
    const auto count = static_cast<Vertex>(graph.vertex_count());
    std::vector<Vertex> bucket_start(graph.max_degree() + 1);
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        later_degree[vertex] = static_cast<Vertex>(graph.degree(vertex));
        ++bucket_start[later_degree[vertex]];
        heartbeat.tick();
    }
    std::partial_sum(bucket_start.begin(), bucket_start.end(), bucket_start.begin());
    for (Vertex vertex = count; vertex-- > 0;) {
        rank[vertex] = --bucket_start[later_degree[vertex]];
        vertices[rank[vertex]] = vertex;
        heartbeat.tick();
    }

    for (Vertex next = 0; next < count; ++next) {
        const Vertex removed = vertices[next];
        degeneracy = std::max<std::size_t>(degeneracy, later_degree[removed]);
        for (const Vertex neighbour : graph.neighbours(removed)) {
            const Vertex place = rank[neighbour];
            if (place < next) continue;
            Vertex& start = bucket_start[later_degree[neighbour]--];
            const Vertex front = std::max(start, next + 1);
            const Vertex displaced = vertices[front];
            vertices[place] = displaced;
            rank[displaced] = place;
            vertices[front] = neighbour;
            rank[neighbour] = front;
            start = front + 1;
        }
        heartbeat.tick(1 + graph.degree(removed));
    }
}

std::vector<Vertex> core_members(const Graph& graph, std::size_t least_degree) {
    Heartbeat heartbeat;
    const auto count = static_cast<Vertex>(graph.vertex_count());
    // Only those that could stay are counted, since they are mostly few.
    std::vector<std::uint8_t> stays(count);
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        stays[vertex] = graph.degree(vertex) >= least_degree ? 1 : 0;
    }
    Array<Vertex> degree(count, 0);
    std::vector<Vertex> leaving;
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        if (stays[vertex] == 0) continue;
        Vertex staying = 0;
        for (const Vertex neighbour : graph.neighbours(vertex)) staying += stays[neighbour];
        degree[vertex] = staying;
        if (staying < least_degree) leaving.push_back(vertex);
        heartbeat.tick(1 + graph.degree(vertex));
    }
    while (!leaving.empty()) {
        const Vertex vertex = leaving.back();
        leaving.pop_back();
        stays[vertex] = 0;
        for (const Vertex neighbour : graph.neighbours(vertex)) {
            if (degree[neighbour]-- == least_degree) leaving.push_back(neighbour);
        }
        heartbeat.tick(1 + graph.degree(vertex));
    }
    std::vector<Vertex> members;
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        if (stays[vertex] != 0) members.push_back(vertex);
    }
    return members;
}

}  // namespace cliquetool
