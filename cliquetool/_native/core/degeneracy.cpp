#include "core/degeneracy.hpp"

#include <numeric>
#include <stdexcept>

#include "core/heartbeat.hpp"

namespace cliquetool {

namespace {

// Zero for those that are outside it.
Array<Vertex> degrees_in_core(const Graph& graph, std::size_t least_degree) {
    Heartbeat heartbeat;
    const auto count = static_cast<Vertex>(graph.vertex_count());
    Array<Vertex> degree(count);
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        degree[vertex] =
            graph.degree(vertex) >= least_degree ? static_cast<Vertex>(graph.degree(vertex)) : 0;
    }
    if (least_degree <= 1) return degree;
    // Only those that could stay are counted, since they are mostly few.
    const std::vector<std::uint8_t> could_stay = [&] {
        std::vector<std::uint8_t> flags(count);
        std::ranges::transform(degree, flags.begin(), [](Vertex each) { return each > 0 ? 1 : 0; });
        return flags;
    }();
    std::vector<Vertex> leaving;
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        if (could_stay[vertex] == 0) continue;
        Vertex staying = 0;
        for (const Vertex neighbour : graph.neighbours(vertex)) staying += could_stay[neighbour];
        degree[vertex] = staying;
        if (staying < least_degree) leaving.push_back(vertex);
        heartbeat.tick(1 + graph.degree(vertex));
    }
    while (!leaving.empty()) {
        const Vertex vertex = leaving.back();
        leaving.pop_back();
        degree[vertex] = 0;
        for (const Vertex neighbour : graph.neighbours(vertex)) {
            if (degree[neighbour] == least_degree) leaving.push_back(neighbour);
            degree[neighbour] -= Vertex{degree[neighbour] != 0};
        }
        heartbeat.tick(1 + graph.degree(vertex));
    }
    return degree;
}

}  // namespace

// `vertices` stays sorted by remaining degree: one that loses a neighbour swaps to the front of
// its bucket, and the bucket's start moves past it.
DegeneracyOrder::DegeneracyOrder(const Graph& graph, std::size_t least_degree)
    : vertices(graph.vertex_count()),
      rank(graph.vertex_count()),
      later_degree(degrees_in_core(graph, least_degree)) {
    Heartbeat heartbeat;
    const auto count = static_cast<Vertex>(graph.vertex_count());
    std::vector<Vertex> bucket_start(graph.max_degree() + 1);
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        ++bucket_start[later_degree[vertex]];
        heartbeat.tick();
    }
    first_in_core = least_degree > 0 ? bucket_start[0] : 0;
    std::partial_sum(bucket_start.begin(), bucket_start.end(), bucket_start.begin());
    for (Vertex vertex = count; vertex-- > 0;) {
        rank[vertex] = --bucket_start[later_degree[vertex]];
        vertices[rank[vertex]] = vertex;
        heartbeat.tick();
    }

    std::vector<Vertex> left(bucket_start.size());
    for (Vertex next = first_in_core; next < count; ++next) {
        const Vertex removed = vertices[next];
        degeneracy = std::max<std::size_t>(degeneracy, later_degree[removed]);
        // Picking out those that are left first spares a branch that no predictor can guess.
        std::size_t found = 0;
        for (const Vertex neighbour : graph.neighbours(removed)) {
            left[found] = neighbour;
            found += std::size_t{rank[neighbour] > next};
        }
        for (const Vertex neighbour : Vertices(left).first(found)) {
            const Vertex place = rank[neighbour];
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

DegeneracyOrder::DegeneracyOrder(const Graph& graph, std::size_t least_degree, Vertices given)
    : vertices(given.begin(), given.end()),
      rank(graph.vertex_count(), ~Vertex{0}),
      later_degree(degrees_in_core(graph, least_degree)) {
    for (Vertex place = 0; place < given.size(); ++place) rank.at(given[place]) = place;
    if (given.size() != rank.size() || std::ranges::count(rank, ~Vertex{0}) != 0) {
        throw std::invalid_argument("the order is not one of this graph");
    }
    while (first_in_core < given.size() && later_degree[given[first_in_core]] < least_degree) {
        ++first_in_core;
    }
    Heartbeat heartbeat;
    for (const Vertex vertex : given.subspan(first_in_core)) {
        later_degree[vertex] = static_cast<Vertex>(std::ranges::count_if(
            graph.neighbours(vertex), [&](Vertex other) { return rank[other] > rank[vertex]; }));
        degeneracy = std::max<std::size_t>(degeneracy, later_degree[vertex]);
        heartbeat.tick(1 + graph.degree(vertex));
    }
}

std::vector<Vertex> core_members(const Graph& graph, std::size_t least_degree) {
    const Array<Vertex> degree = degrees_in_core(graph, least_degree);
    std::vector<Vertex> members;
    for (Vertex vertex = 0; vertex < degree.size(); ++vertex) {
        if (degree[vertex] >= least_degree) members.push_back(vertex);
    }
    return members;
}

}  // namespace cliquetool
