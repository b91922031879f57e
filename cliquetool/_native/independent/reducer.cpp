#include "independent/reducer.hpp"

#include <numeric>
#include <ranges>
#include <stdexcept>

namespace cliquetool {
namespace {

// A vertex with more is looked at once a pass, and not after each change.
constexpr std::size_t most_neighbours_to_review = 64;

}  // namespace

void Folds::undo(std::vector<std::uint8_t>& is_chosen) const {
    std::vector<Vertex> taken;
    std::span<const Edge> rest = members_;
    for (const Fold& fold : std::views::reverse(folds_)) {
        const std::span<const Edge> own = rest.subspan(fold.first);
        rest = rest.first(fold.first);
        taken.clear();
        for (const auto [choice, member] : own) {
            if (is_chosen[choice] != 0) taken.push_back(member);
        }
        if (taken.empty()) taken.push_back(fold.centre);
        for (const auto [choice, member] : own) is_chosen[choice] = 0;
        for (const Vertex vertex : taken) is_chosen[vertex] = 1;
    }
}

Reducer::Reducer(const Graph& graph, std::vector<Weight> weights)
    : original_count_(graph.vertex_count()),
      graph_(graph),
      weights_(std::move(weights)),
      has_spare_bits_(std::reduce(weights_.begin(), weights_.end()) < Weight{1} << 96) {
    if (!weights_.empty() && weights_.size() != original_count_) {
        throw std::invalid_argument("one weight a vertex");
    }
    for (Vertex vertex = 0; vertex < weights_.size(); ++vertex) {
        if (weights_[vertex] == 0) remove(vertex);
    }
}

void Reducer::include(Vertices vertices) {
    std::vector<Vertex> neighbours;
    for (const Vertex vertex : vertices) {
        if (vertex >= graph_.end() || !graph_.has(vertex)) continue;
        const Vertices around = graph_.neighbours(vertex);
        neighbours.assign(around.begin(), around.end());
        offset_ += VertexWeights(weights_)[vertex];
        folds_.begin(vertex);
        remove(vertex);
        exclude(neighbours);
        interrupts_.tick(1 + neighbours.size());
    }
}

void Reducer::exclude(Vertices vertices) {
    for (const Vertex vertex : vertices) {
        if (vertex < graph_.end() && graph_.has(vertex)) remove(vertex);
    }
}

void Reducer::remove(Vertex vertex) {
    graph_.remove(vertex, [&](Vertex neighbour) { review(neighbour); });
}

void Reducer::review(Vertex vertex) {
    const std::size_t degree = graph_.degree(vertex);
    if (degree <= 2) low_degree_.push(vertex);
    if (degree > most_neighbours_to_review) return;
    to_confine_.push(vertex);
    to_fold_.push(vertex);
}

std::size_t Reducer::apply(const ReductionRules& rules) {
    const std::size_t before = vertex_count();
    for (Vertex vertex = graph_.end(); vertex-- > 0;) {
        if (!graph_.has(vertex)) continue;
        review(vertex);
        to_confine_.push(vertex);
    }
    for (;; interrupts_.tick(4 + std::exchange(struction_.steps, 0) +
                             std::exchange(confinement_.steps, 0))) {
        if (!low_degree_.empty()) {
            const Vertex vertex = low_degree_.pop();
            if (rules.structions && graph_.has(vertex)) try_struction(vertex, 0);
        } else if (!to_confine_.empty()) {
            const Vertex vertex = to_confine_.pop();
            if (graph_.has(vertex) && is_dispensable(vertex, rules)) remove(vertex);
        } else if (!to_fold_.empty()) {
            const Vertex vertex = to_fold_.pop();
            if (rules.structions && graph_.has(vertex))
                try_struction(vertex, rules.most_added_edges);
        } else {
            return before - vertex_count();
        }
    }
}

bool Reducer::is_dispensable(Vertex vertex, const ReductionRules& rules) {
    return (rules.unconfined && confinement_.is_unconfined(graph_, weights_, vertex)) ||
           (rules.outweighed && confinement_.is_outweighed(graph_, weights_, vertex));
}

bool Reducer::try_struction(Vertex centre, std::int64_t most_added) {
    const Struction& plan = struction_;
    if (!struction_.plan(graph_, weights_, centre, most_added, has_spare_bits_)) return false;
    offset_ += VertexWeights(weights_)[centre];
    folds_.begin(centre);
    remove(centre);
    for_each_bit(first_bits(plan.neighbours.size()) & ~plan.hosts,
                 [&](std::size_t i) { remove(plan.neighbours[i]); });

    std::array<Vertex, word_bits> made;
    for (std::size_t index = 0; index < plan.choices.size(); ++index) {
        const auto& [members, gain, host] = plan.choices[index];
        const Vertex vertex = host == Struction::none ? graph_.add_vertex() : plan.neighbours[host];
        made[index] = vertex;
        for_each_bit(members, [&](std::size_t i) { folds_.add(vertex, plan.neighbours[i]); });
        review(vertex);
        if (weights_.empty()) continue;
        weights_.resize(graph_.end());
        weights_[vertex] = gain;
        if (graph_.degree(vertex) > most_neighbours_to_review) continue;
        for (const Vertex neighbour : graph_.neighbours(vertex)) review(neighbour);
    }
    for (const auto [first, second] : plan.inner_edges) graph_.add_edge(made[first], made[second]);
    for (const auto [choice, outer] : plan.outer_edges) {
        graph_.add_edge(made[choice], outer);
        review(outer);
    }
    return true;
}

Component Reducer::remainder() {
    std::vector<Vertex> present;
    for (Vertex vertex = 0; vertex < graph_.end(); ++vertex) {
        if (graph_.has(vertex)) present.push_back(vertex);
    }
    return cut_out(std::move(present));
}

std::vector<Component> Reducer::components() {
    constexpr Vertex none = ~Vertex{0};
    std::vector<Vertex> part_of(graph_.end(), none);
    std::vector<std::vector<Vertex>> parts;
    std::vector<Vertex> stack;
    for (Vertex vertex = 0; vertex < graph_.end(); ++vertex) {
        if (!graph_.has(vertex)) continue;
        if (part_of[vertex] == none) {
            part_of[vertex] = static_cast<Vertex>(parts.size());
            parts.emplace_back();
            stack.push_back(vertex);
        }
        while (!stack.empty()) {
            const Vertices around = graph_.neighbours(stack.back());
            stack.pop_back();
            for (const Vertex neighbour : around) {
                if (std::exchange(part_of[neighbour], part_of[vertex]) == none)
                    stack.push_back(neighbour);
            }
            interrupts_.tick(1 + around.size());
        }
        parts[part_of[vertex]].push_back(vertex);
    }
    std::ranges::stable_sort(parts, {}, &std::vector<Vertex>::size);
    std::vector<Component> all;
    all.reserve(parts.size());
    for (std::vector<Vertex>& part : parts) all.push_back(cut_out(std::move(part)));
    return all;
}

// Each vertex, in order, adds itself to the lists of its neighbours, which therefore ascend.
Component Reducer::cut_out(std::vector<Vertex> vertices) {
    number_.resize(graph_.end());
    VertexLists lists;
    lists.starts.resize(vertices.size() + 1);
    std::vector<Weight> weights;
    std::size_t arcs = 0;
    for (Vertex i = 0; i < vertices.size(); ++i) {
        number_[vertices[i]] = i;
        lists.starts[i + 1] = arcs;  // it moves on to the list's end
        arcs += graph_.degree(vertices[i]);
        if (!weights_.empty()) weights.push_back(weights_[vertices[i]]);
    }
    lists.members.resize(arcs);
    for (Vertex i = 0; i < vertices.size(); ++i) {
        for (const Vertex neighbour : graph_.neighbours(vertices[i])) {
            lists.members[lists.starts[number_[neighbour] + 1]++] = i;
        }
        interrupts_.tick(1 + graph_.degree(vertices[i]));
    }
    return {.graph = std::make_shared<Graph>(std::move(lists)),
            .weights = std::move(weights),
            .vertices = std::move(vertices)};
}

Weight Reducer::rough_bound() {
    const VertexWeights weights = weights_;
    std::vector<std::uint8_t> is_matched(graph_.end());
    Weight bound = 0;
    for (Vertex vertex = 0; vertex < graph_.end(); ++vertex) {
        if (!graph_.has(vertex) || is_matched[vertex] != 0) continue;
        const Vertices around = graph_.neighbours(vertex);
        const auto found =
            std::ranges::find(around, 0, [&](Vertex each) { return is_matched[each]; });
        const Vertex partner = found == around.end() ? vertex : *found;
        is_matched[vertex] = is_matched[partner] = 1;
        bound += std::max(weights[vertex], weights[partner]);
    }
    return bound;
}

std::vector<Vertex> Reducer::lift(Vertices chosen) {
    std::vector<std::uint8_t> is_chosen(graph_.end());
    std::vector<std::uint8_t> is_free(graph_.end());
    for (Vertex vertex = 0; vertex < graph_.end(); ++vertex)
        is_free[vertex] = graph_.has(vertex) ? 1 : 0;
    const auto take = [&](Vertex vertex) {
        is_chosen[vertex] = 1;
        is_free[vertex] = 0;
        for (const Vertex neighbour : graph_.neighbours(vertex)) is_free[neighbour] = 0;
    };
    for (const Vertex vertex : chosen) {
        if (is_free.at(vertex) == 0) throw std::invalid_argument("that is no independent set");
        take(vertex);
    }
    // Low degrees go first, in a few sweeps, which need no sorting.
    for (std::size_t most = 2; std::ranges::count(is_free, 1) > 0; most += 1 + (most / 4)) {
        for (Vertex vertex = 0; vertex < graph_.end(); ++vertex) {
            if (is_free[vertex] != 0 && graph_.degree(vertex) <= most) take(vertex);
        }
    }
    folds_.undo(is_chosen);
    std::vector<Vertex> lifted;
    for (Vertex vertex = 0; vertex < original_count_; ++vertex) {
        if (is_chosen[vertex] != 0) lifted.push_back(vertex);
    }
    return lifted;
}

}  // namespace cliquetool
