#include "core/degeneracy.hpp"

#include <numeric>
#include <ranges>
#include <stdexcept>

#include "core/interrupt_check.hpp"

namespace cliquetool {

namespace {

// Zero for those that are outside it.
Array<Vertex> degrees_in_core(const Graph& graph, std::size_t least_degree) {
    InterruptCheck interrupts;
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
        interrupts.tick(1 + graph.degree(vertex));
    }
    while (!leaving.empty()) {
        const Vertex vertex = leaving.back();
        leaving.pop_back();
        degree[vertex] = 0;
        for (const Vertex neighbour : graph.neighbours(vertex)) {
            if (degree[neighbour] == least_degree) leaving.push_back(neighbour);
            degree[neighbour] -= Vertex{degree[neighbour] != 0};
        }
        interrupts.tick(1 + graph.degree(vertex));
    }
    return degree;
}

}  // namespace

DegeneracyOrder::DegeneracyOrder(const Graph& graph, std::size_t least_degree)
    : vertices(graph.vertex_count() + 1),
      rank(graph.vertex_count()),
      later_degree(graph.vertex_count(), 0) {
    Array<Vertex> degree = degrees_in_core(graph, least_degree);
    Array<Vertex> rest(degree.size());
    std::iota(rest.begin(), rest.end(), 0);
    peel_by_levels(graph, least_degree, degree, rest);
    vertices.pop_back();
    peel_by_least_degree(graph, degree, rest);
}

// In the outer cores, any vertex that is low enough may go next. That takes far fewer steps than
// finding the lowest, and their neighbourhoods are too small for the order to matter.
void DegeneracyOrder::peel_by_levels(const Graph& graph, std::size_t least_degree,
                                     Array<Vertex>& degree, Array<Vertex>& rest) {
    constexpr std::size_t last_level = 32;
    InterruptCheck interrupts;
    Vertex* const queue = vertices.data();
    Vertex next = 0;
    Vertex end = 0;
    for (std::size_t level = 0; !rest.empty(); level = std::max(level + 1, least_degree)) {
        std::size_t kept = 0;
        for (const Vertex vertex : rest) {
            queue[end] = rest[kept] = vertex;
            end += Vertex{degree[vertex] == level && level <= last_level};
            kept += std::size_t{degree[vertex] >= level + (level <= last_level ? 1 : 0)};
        }
        rest.resize(kept);
        interrupts.tick(kept);
        if (level > last_level) break;
        if (level == 0 && least_degree > 0) first_in_core = end;
        for (; next < end; ++next) {
            const Vertex vertex = queue[next];
            rank[vertex] = next;
            graph.prefetch(Vertices(queue + next, queue + end));
            if (level == 0) continue;
            later_degree[vertex] = degree[vertex];
            degeneracy = std::max<std::size_t>(degeneracy, degree[vertex]);
            for (const Vertex neighbour : graph.neighbours(vertex)) {
                queue[end] = neighbour;
                end += Vertex{degree[neighbour] == level + 1};
                degree[neighbour] -= Vertex{degree[neighbour] != 0};
            }
            interrupts.tick(1 + graph.degree(vertex));
        }
    }
}

// The end of `vertices` stays sorted by remaining degree: one that loses a neighbour swaps to the
// front of its bucket, and the bucket's start moves past it.
void DegeneracyOrder::peel_by_least_degree(const Graph& graph, Array<Vertex>& degree,
                                           Vertices rest) {
    InterruptCheck interrupts;
    const auto count = static_cast<Vertex>(vertices.size());
    const auto first = static_cast<Vertex>(count - rest.size());
    std::vector<Vertex> bucket_start(graph.max_degree() + 1);
    bucket_start[0] = first;
    for (const Vertex vertex : rest) ++bucket_start[degree[vertex]];
    std::partial_sum(bucket_start.begin(), bucket_start.end(), bucket_start.begin());
    for (const Vertex vertex : std::views::reverse(rest)) {
        rank[vertex] = --bucket_start[degree[vertex]];
        vertices[rank[vertex]] = vertex;
        interrupts.tick();
    }

    std::vector<Vertex> left(bucket_start.size());
    for (Vertex next = first; next < count; ++next) {
        const Vertex removed = vertices[next];
        later_degree[removed] = degree[removed];
        degeneracy = std::max<std::size_t>(degeneracy, degree[removed]);
        // Picking out those that are left first spares a branch that no predictor can guess.
        std::size_t found = 0;
        for (const Vertex neighbour : graph.neighbours(removed)) {
            left[found] = neighbour;
            found += std::size_t{rank[neighbour] > next};
        }
        for (const Vertex neighbour : Vertices(left).first(found)) {
            const Vertex place = rank[neighbour];
            Vertex& start = bucket_start[degree[neighbour]--];
            const Vertex front = std::max(start, next + 1);
            const Vertex displaced = vertices[front];
            vertices[place] = displaced;
            rank[displaced] = place;
            vertices[front] = neighbour;
            rank[neighbour] = front;
            start = front + 1;
        }
        interrupts.tick(1 + graph.degree(removed));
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
    InterruptCheck interrupts;
    for (const Vertex vertex : given.subspan(first_in_core)) {
        later_degree[vertex] = static_cast<Vertex>(std::ranges::count_if(
            graph.neighbours(vertex), [&](Vertex other) { return rank[other] > rank[vertex]; }));
        degeneracy = std::max<std::size_t>(degeneracy, later_degree[vertex]);
        interrupts.tick(1 + graph.degree(vertex));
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
