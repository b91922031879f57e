#include "published/maximum/numbering.hpp"

namespace cliquetool {

// The first class in [from, end) with no neighbour of the vertex, or `end`.
std::size_t Numbering::first_fit(Vertex vertex, std::size_t from, std::size_t end) const {
    const auto is_neighbour = [&](Vertex other) { return context_.adjacent(vertex, other); };
    for (; from < end; ++from) {
        if (samples_[from] == no_sample) break;
        if (!is_neighbour(samples_[from]) && std::ranges::none_of(classes_[from], is_neighbour))
            break;
    }
    return from;
}

void Numbering::put(Vertex vertex, std::size_t index) {
    if (classes_.size() <= index) classes_.resize(index + 1);
    for (; samples_.size() <= index; samples_.push_back(no_sample))
        classes_[samples_.size()].clear();
    classes_[index].push_back(vertex);
    samples_[index] = vertex;
}

NumberedList Numbering::number(const List& vertices, std::size_t threshold,
                               const NumberedList& settled) {
    samples_.clear();
    for (const auto [vertex, number] : settled) put(vertex, number - 1);
    for (const Vertex vertex : vertices) {
        context_.check_stop();
        const std::size_t index = first_fit(vertex, 0, samples_.size());
        if (index < threshold || !renumber(vertex, threshold)) put(vertex, index);
    }
    NumberedList numbered;
    numbered.reserve(vertices.size() + settled.size());
    for (Vertex index = 0; index < samples_.size(); ++index) {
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
        const std::size_t second = first_fit(*only, first + 1, threshold);
        if (second == threshold) continue;
        put(*only, second);
        members.erase(only);
        put(vertex, first);
        return true;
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
