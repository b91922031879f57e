#include "independent/struction.hpp"

namespace cliquetool {

bool Struction::plan(DynamicGraph& graph, VertexWeights weights, Vertex centre,
                     std::int64_t most_added, bool may_overlap) {
    const std::size_t degree = graph.degree(centre);
    if (degree >= word_bits) return false;
    const Vertices around = graph.neighbours(centre);
    neighbours.assign(around.begin(), around.end());
    choices.clear();
    if (!find_rows(graph, weights.are_uniform())) return false;
    const Word all = first_bits(degree);
    centre_weight_ = weights[centre];
    sets_left_ = 64 + (4 * degree);
    if (weights.are_uniform()) {
        find_pairs();
    } else if (!find_heavier_sets(weights, 0, all, 0)) {
        return false;
    }
    if (choices.size() > degree) return false;
    choose_hosts(graph);

    std::size_t removed = degree + outer_degrees(graph, all & ~hosts);
    for (std::size_t i = 0; i < degree; ++i) {
        removed += count_bits(rows_[i] & first_bits(i) & (has_bit(&hosts, i) ? ~hosts : all));
    }
    std::size_t copied = 0;
    Word seen = 0;
    for (const Choice& choice : choices) {
        if (!may_overlap && (seen & choice.members) != 0) return false;
        seen |= choice.members;
        copied +=
            outer_degrees(graph, choice.members & ~(choice.host == none ? 0 : bit(choice.host)));
    }
    const auto allowed = static_cast<std::int64_t>(removed) + most_added;
    if (std::cmp_greater(copied, 16 + (3 * allowed))) return false;

    find_inner_edges(weights.are_uniform());
    outer_edges.clear();
    for (Vertex index = 0; index < choices.size(); ++index) find_outer_edges(graph, centre, index);
    steps += copied;
    return std::cmp_less_equal(inner_edges.size() + outer_edges.size(), allowed);
}

// Without weights, false as soon as there are more pairs than neighbours.
bool Struction::find_rows(DynamicGraph& graph, bool is_uniform) {
    const std::size_t degree = neighbours.size();
    is_neighbour_.clear(graph.end());
    if (place_.size() < graph.end()) place_.resize(2 * std::size_t{graph.end()});
    for (std::size_t i = 0; i < degree; ++i) {
        is_neighbour_.insert(neighbours[i]);
        place_[neighbours[i]] = static_cast<std::uint8_t>(i);
        rows_[i] = 0;
    }
    const auto link = [&](std::size_t i, std::size_t j) {
        rows_[i] |= bit(j);
        rows_[j] |= bit(i);
    };
    Word hubs = 0;
    std::size_t pairs = 0;
    for (std::size_t i = 0; i < degree; ++i) {
        if (graph.degree(neighbours[i]) > 16 * degree) {
            for_each_bit(hubs, [&](std::size_t j) {
                if (graph.adjacent(neighbours[i], neighbours[j])) link(i, j);
                steps += std::min(graph.degree(neighbours[i]), graph.degree(neighbours[j]));
            });
            hubs |= bit(i);
            continue;
        }
        for (const Vertex other : graph.entries(neighbours[i])) {
            if (is_neighbour_.contains(other)) link(i, place_[other]);
        }
        steps += graph.degree(neighbours[i]);
        pairs += count_bits(~rows_[i] & first_bits(degree) & ~first_bits(i + 1));
        if (is_uniform && pairs > degree) return false;
    }
    return true;
}

void Struction::find_pairs() {
    for (std::size_t j = 0; j < neighbours.size(); ++j) {
        for_each_bit(~rows_[j] & first_bits(j), [&](std::size_t i) {
            choices.push_back({.members = bit(i) | bit(j), .gain = 1, .host = none});
        });
    }
}

// Extends `chosen` by some of the `rest`. False if there are too many to find, or to look at.
bool Struction::find_heavier_sets(VertexWeights weights, Word chosen, Word rest, Weight weight) {
    if (weight > centre_weight_) {
        choices.push_back({.members = chosen, .gain = weight - centre_weight_, .host = none});
    }
    if (choices.size() > neighbours.size() || sets_left_-- == 0) return false;
    Weight most = weight;
    for_each_bit(rest, [&](std::size_t i) { most += weights[neighbours[i]]; });
    steps += 4 + count_bits(rest);
    while (rest != 0 && most > centre_weight_) {
        const std::size_t i = lowest_bit(rest);
        const Weight own = weights[neighbours[i]];
        rest ^= bit(i);
        most -= own;
        if (!find_heavier_sets(weights, chosen | bit(i), rest & ~rows_[i], weight + own)) {
            return false;
        }
    }
    return true;
}

// The fewest edges are copied if single members host themselves, and otherwise the hubs do.
void Struction::choose_hosts(const DynamicGraph& graph) {
    hosts = 0;
    for (const bool is_single : {true, false}) {
        for (Choice& choice : choices) {
            if (std::has_single_bit(choice.members) != is_single) continue;
            std::size_t largest = 0;
            for_each_bit(choice.members & ~hosts, [&](std::size_t i) {
                if (graph.degree(neighbours[i]) <= largest) return;
                largest = graph.degree(neighbours[i]);
                choice.host = i;
            });
            if (choice.host != none) hosts |= bit(choice.host);
        }
    }
}

void Struction::find_inner_edges(bool is_uniform) {
    inner_edges.clear();
    for (Vertex second = 0; second < choices.size(); ++second) {
        for (Vertex first = 0; first < second; ++first) {
            const Choice& one = choices[first];
            const Choice& other = choices[second];
            const bool go_together =
                is_uniform && lowest_bit(one.members) == lowest_bit(other.members) &&
                (rows_[lowest_bit(without_lowest(one.members))] & other.members) == 0;
            const bool are_adjacent =
                one.host != none && other.host != none && has_bit(&rows_[one.host], other.host);
            if (!go_together && !are_adjacent) inner_edges.push_back({.from = first, .to = second});
        }
    }
}

void Struction::find_outer_edges(DynamicGraph& graph, Vertex centre, Vertex index) {
    const Choice& choice = choices[index];
    const bool has_host = choice.host != none;
    const Word others = choice.members & ~(has_host ? bit(choice.host) : 0);
    if (others == 0) return;
    const Vertex host = has_host ? neighbours[choice.host] : centre;
    const bool is_hub = has_host && graph.degree(host) > 64 + (16 * outer_degrees(graph, others));
    is_linked_.clear(graph.end());
    is_linked_.insert(centre);
    if (has_host && !is_hub) {
        for (const Vertex linked : graph.entries(host)) is_linked_.insert(linked);
    }
    for_each_bit(others, [&](std::size_t i) {
        for (const Vertex outer : graph.neighbours(neighbours[i])) {
            if (is_neighbour_.contains(outer) || !is_linked_.insert(outer)) continue;
            if (is_hub && graph.adjacent(host, outer)) continue;
            outer_edges.push_back({.from = index, .to = outer});
        }
    });
}

std::size_t Struction::outer_degrees(const DynamicGraph& graph, Word members) const {
    std::size_t total = 0;
    for_each_bit(members, [&](std::size_t i) {
        total += graph.degree(neighbours[i]) - 1 - count_bits(rows_[i]);
    });
    return total;
}

}  // namespace cliquetool
