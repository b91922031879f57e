#include "ladder/numbering.hpp"

namespace cliquetool {

bool Numbering::fits(Vertex vertex, std::size_t index) const {
    return std::ranges::none_of(classes_[index],
                                [&](Vertex other) { return context_.adjacent(vertex, other); });
}

NumberedList Numbering::number(const List& vertices, std::size_t threshold,
                               const NumberedList& settled) {
    const auto open_until = [&](std::size_t count) {
        if (classes_.size() < count) classes_.resize(count);
        for (; used_ < count; ++used_) classes_[used_].clear();
    };
    used_ = 0;
    for (const auto [vertex, number] : settled) {
        open_until(number);
        classes_[number - 1].push_back(vertex);
    }
    for (const Vertex vertex : vertices) {
        context_.check_stop();
        std::size_t index = 0;
        while (index < used_ && !fits(vertex, index)) ++index;
        if (index >= threshold && renumber(vertex, threshold)) continue;
        open_until(index + 1);
        classes_[index].push_back(vertex);
    }
    NumberedList numbered;
    numbered.reserve(vertices.size() + settled.size());
    for (Vertex index = 0; index < used_; ++index) {
        for (const Vertex vertex : classes_[index])
            numbered.push_back({.vertex = vertex, .number = index + 1});
    }
    return numbered;
}

// Puts the vertex in place of its only neighbour in one class, if a later class can take that.
bool Numbering::renumber(Vertex vertex, std::size_t threshold) {
    const auto is_neighbour = [&](Vertex other) { return context_.adjacent(vertex, other); };
    for (std::size_t first = 0; first + 1 < threshold; ++first) {
        List& members = classes_[first];
        if (std::ranges::count_if(members, is_neighbour) != 1) continue;
        const auto only = std::ranges::find_if(members, is_neighbour);
        for (std::size_t second = first + 1; second < threshold; ++second) {
            if (!fits(*only, second)) continue;
            classes_[second].push_back(*only);
            members.erase(only);
            members.push_back(vertex);
            return true;
        }
    }
    return false;
}

// By place in `vertices`.
std::vector<List> Numbering::local_neighbours(const List& vertices) const {
    std::vector<List> neighbours(vertices.size());
    // Only the root has every vertex, and it has them under their own numbers.
    const bool is_root = vertices.size() == context_.graph.vertex_count();
    for (Vertex i = 0; i < vertices.size(); ++i) {
        context_.check_stop();
        if (is_root) {
            neighbours[i].assign(context_.graph.neighbours(i).begin(),
                                 context_.graph.neighbours(i).end());
            continue;
        }
        neighbours[i].reserve(vertices.size());
        for (Vertex j = 0; j < vertices.size(); ++j) {
            if (context_.adjacent(vertices[i], vertices[j])) neighbours[i].push_back(j);
        }
    }
    return neighbours;
}

List Numbering::minimum_degree_last(const List& vertices, std::size_t& regular) const {
    const std::vector<List> neighbours = local_neighbours(vertices);
    List left(vertices.size());
    std::iota(left.begin(), left.end(), 0);
    std::vector<std::size_t> degree;  // 0 once removed
    degree.reserve(vertices.size());
    for (const List& list : neighbours) degree.push_back(list.size());

    List order(vertices.size());
    while (!left.empty()) {
        context_.check_stop();
        const auto [least, most] =
            std::ranges::minmax(left, {}, [&](Vertex i) { return degree[i]; });
        if (degree[least] == degree[most]) break;
        std::pair<std::size_t, Vertex> chosen{~std::size_t{0}, 0};
        for (const Vertex i : left) {
            if (degree[i] != degree[least]) continue;
            std::size_t sum = 0;
            for (const Vertex j : neighbours[i]) sum += degree[j];
            chosen = std::min(chosen, {sum, i});
        }
        std::erase(left, chosen.second);
        order[left.size()] = vertices[chosen.second];
        degree[chosen.second] = 0;
        for (const Vertex j : neighbours[chosen.second]) degree[j] -= degree[j] > 0 ? 1 : 0;
    }
    regular = left.size();
    for (std::size_t i = 0; i < regular; ++i) order[i] = vertices[left[i]];
    return order;
}

}  // namespace cliquetool
