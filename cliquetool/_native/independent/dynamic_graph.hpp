#pragma once

#include "core/graph.hpp"

namespace cliquetool {

// A graph that loses and gains vertices and edges. A vertex that has gone stays in the lists of its
// neighbours until they are next read, so that a hub does not cost its degree each time.
class DynamicGraph {
   public:
    explicit DynamicGraph(const Graph& graph)
        : lists_(graph.vertex_count()),
          is_present_(graph.vertex_count(), 1),
          vertex_count_(graph.vertex_count()) {
        const std::size_t arcs = 2 * graph.edge_count();
        entries_.reserve(arcs + (arcs / 2));
        for (Vertex vertex = 0; vertex < vertex_count_; ++vertex) {
            const auto degree = static_cast<Vertex>(graph.degree(vertex));
            lists_[vertex] = {.start = graph.first_arc(vertex),
                              .size = degree,
                              .capacity = degree,
                              .degree = degree};
        }
        if (arcs > 0)
            entries_.assign(graph.neighbours(0).data(), graph.neighbours(0).data() + arcs);
    }

    // No vertex has ever had this number, or a higher one.
    Vertex end() const { return static_cast<Vertex>(lists_.size()); }
    std::size_t vertex_count() const { return vertex_count_; }
    bool has(Vertex vertex) const { return is_present_[vertex] != 0; }
    std::size_t degree(Vertex vertex) const { return lists_[vertex].degree; }

    // In no order. They are good until the graph next changes.
    Vertices neighbours(Vertex vertex) {
        List& list = lists_[vertex];
        Vertex* const first = entries_.data() + list.start;
        if (list.size != list.degree) {
            std::size_t kept = 0;
            for (std::size_t i = 0; i < list.size; ++i) {
                const Vertex entry = first[kept] = first[i];
                kept += is_present_[entry];
            }
            list.size = list.degree;
        }
        return {first, list.size};
    }

    // For a loop that may end early: the neighbours, among which a few may have gone.
    Vertices entries(Vertex vertex) {
        const List& list = lists_[vertex];
        if (list.size > 2 * list.degree) return neighbours(vertex);
        return {entries_.data() + list.start, list.size};
    }

    bool adjacent(Vertex first, Vertex second) {
        if (degree(first) > degree(second)) std::swap(first, second);
        const Vertices shorter = entries(first);
        return std::ranges::find(shorter, second) != shorter.end();
    }

    // Calls `visit` for each neighbour, once that has its new degree.
    template <class Visit>
    void remove(Vertex vertex, Visit visit) {
        is_present_[vertex] = 0;
        --vertex_count_;
        for (const Vertex neighbour : neighbours(vertex)) {
            --lists_[neighbour].degree;
            visit(neighbour);
        }
    }

    Vertex add_vertex() {
        lists_.push_back({.start = 0, .size = 0, .capacity = 0, .degree = 0});
        is_present_.push_back(1);
        ++vertex_count_;
        return end() - 1;
    }

    // It must not be there yet.
    void add_edge(Vertex first, Vertex second) {
        append(first, second);
        append(second, first);
    }

   private:
    struct List {
        std::size_t start;
        Vertex size;
        Vertex capacity;
        Vertex degree;
    };

    void append(Vertex vertex, Vertex neighbour) {
        List& list = lists_[vertex];
        if (list.size == list.capacity) {
            neighbours(vertex);
            if (list.capacity - list.size <= list.size / 8) move_to_end(list);
        }
        entries_[list.start + list.size++] = neighbour;
        ++list.degree;
    }

    void move_to_end(List& list) {
        const std::size_t start = entries_.size();
        list.capacity = 4 + list.size + (list.size / 2);
        entries_.resize(start + list.capacity);
        std::copy_n(entries_.data() + list.start, list.size, entries_.data() + start);
        list.start = start;
    }

    Array<List> lists_;
    Array<Vertex> entries_;
    Array<std::uint8_t> is_present_;
    std::size_t vertex_count_;
};

}  // namespace cliquetool
