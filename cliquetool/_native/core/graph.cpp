#include "core/graph.hpp"

#include <numeric>

#include "core/heartbeat.hpp"

namespace cliquetool {
namespace {

// For each vertex, its smaller neighbours: unsorted, and with repeats.
VertexLists group_by_larger_end(std::size_t vertex_count, const Array<Edge>& edges) {
    Heartbeat heartbeat;
    VertexLists smaller;
    smaller.starts.assign(vertex_count + 1, 0);
    for (const auto [from, to] : edges) {
        if (from != to) ++smaller.starts[std::max(from, to)];
        heartbeat.tick();
    }
    std::partial_sum(smaller.starts.begin(), smaller.starts.end(), smaller.starts.begin());
    smaller.members.resize(smaller.starts.back());
    for (const auto [from, to] : edges) {
        if (from != to) smaller.members[--smaller.starts[std::max(from, to)]] = std::min(from, to);
        heartbeat.tick();
    }
    return smaller;
}

// Drops the repeats, and returns each vertex's degree.
Array<Vertex> drop_repeats(VertexLists& smaller) {
    Heartbeat heartbeat;
    const std::size_t vertex_count = smaller.starts.size() - 1;
    Array<Vertex> degree(vertex_count, 0);
    Array<Vertex> last_seen_from(vertex_count, 0);
    std::size_t kept = 0;
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
        const Vertices list = smaller[vertex];
        smaller.starts[vertex] = kept;
        for (const Vertex neighbour : list) {
            if (last_seen_from[neighbour] == vertex) continue;
            last_seen_from[neighbour] = vertex;
            smaller.members[kept++] = neighbour;
            ++degree[neighbour];
        }
        degree[vertex] = static_cast<Vertex>(kept - smaller.starts[vertex]);
        heartbeat.tick(1 + list.size());
    }
    smaller.starts.back() = kept;
    return degree;
}

}  // namespace

// Two transpositions sort every list in linear time.
Graph Graph::from_edges(std::size_t vertex_count, Array<Edge> edges) {
    VertexLists smaller = group_by_larger_end(vertex_count, edges);
    edges = Array<Edge>();
    Array<Vertex> filled = drop_repeats(smaller);

    Heartbeat heartbeat;
    Graph graph;
    auto& [starts, members] = graph.lists_;
    starts.resize(vertex_count + 1);
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
        starts[vertex + 1] = starts[vertex] + filled[vertex];
        filled[vertex] = static_cast<Vertex>(smaller[vertex].size());
        heartbeat.tick();
    }
    members.resize(starts.back());
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
        for (const Vertex low : smaller[vertex]) members[starts[low] + filled[low]++] = vertex;
        heartbeat.tick(1 + smaller[vertex].size());
    }
    std::ranges::fill(filled, 0);
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
        for (const Vertex high : graph.neighbours(vertex).subspan(filled[vertex])) {
            members[starts[high] + filled[high]++] = vertex;
        }
        heartbeat.tick(1 + graph.degree(vertex));
    }
    return graph;
}

std::size_t Graph::max_degree() const {
    std::size_t largest = 0;
    for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
        largest = std::max(largest, degree(vertex));
    }
    return largest;
}

Graph Graph::complement() const {
    Heartbeat heartbeat;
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
        heartbeat.tick(count);
    }
    return result;
}

}  // namespace cliquetool
