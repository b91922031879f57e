#include "independent/penalty_search.hpp"

#include <tuple>
#include <utility>

#include "core/interrupt_check.hpp"

namespace cliquetool {
namespace {

constexpr std::uint64_t cannot_be_added = ~std::uint64_t{0};
constexpr std::size_t time_bits = 40;

}  // namespace

PenaltySearch::PenaltySearch(std::shared_ptr<const Graph> graph, Vertices start, std::uint64_t seed)
    : graph_(std::move(graph)),
      random_(seed),
      states_(graph_->vertex_count()),
      is_member_(states_.size()),
      is_in_best_(states_.size()),
      edge_of_(2 * graph_->edge_count()),
      penalties_(graph_->edge_count(), 1),
      place_(graph_->edge_count()),
      keys_(2 * (states_.size() + 1), cannot_be_added) {
    InterruptCheck interrupts;
    std::vector<Vertex> filled(states_.size());
    std::uint32_t edges = 0;
    for (Vertex vertex = 0; vertex < states_.size(); ++vertex) {
        for (const Vertex later : graph_->neighbours(vertex).subspan(filled[vertex])) {
            edge_of_[graph_->first_arc(vertex) + filled[vertex]++] = edges;
            edge_of_[graph_->first_arc(later) + filled[later]++] = edges++;
        }
        rank(vertex);
        interrupts.tick(4 * (1 + graph_->degree(vertex)));
    }
    for (const Vertex vertex : start) {
        if (is_member_.at(vertex) == 0) add(vertex);
        interrupts.tick(4 * (1 + graph_->degree(vertex)));
    }
    work_left_ = 0;
}

void PenaltySearch::run(std::uint64_t work) {
    for (work_left_ += static_cast<std::int64_t>(work); work_left_ > 0;) step();
}

std::vector<Vertex> PenaltySearch::members() const {
    std::vector<Vertex> all;
    for (Vertex vertex = 0; vertex < states_.size(); ++vertex) {
        if (is_in_best_[vertex] != 0) all.push_back(vertex);
    }
    return all;
}

void PenaltySearch::step() {
    ++steps_;
    work_left_ -= static_cast<std::int64_t>(32 + (4 * conflicts_.size()));
    const bool is_independent = conflicts_.empty();
    if (is_independent && size_ > best_size_) {
        is_in_best_ = is_member_;
        best_size_ = size_;
        work_left_ -= static_cast<std::int64_t>(states_.size() / 32);
    }
    if (keys_[1] != cannot_be_added) {
        std::size_t node = 1;
        while (node <= states_.size()) node = (2 * node) + (keys_[2 * node] == keys_[node] ? 0 : 1);
        add(static_cast<Vertex>(node - states_.size() - 1));
    }
    if (const Vertex freed = std::exchange(tabu_, none); freed != none) rank(freed);
    if (is_independent || size_ <= best_size_ + 1) return;

    const auto [first, second] = conflicts_[random_.below(conflicts_.size())].ends;
    const auto merit = [&](Vertex vertex) {
        return std::tuple(states_[vertex].may_leave, states_[vertex].cost,
                          ~states_[vertex].moved_at);
    };
    remove(merit(first) > merit(second) ? first : second);
    for (const Conflict& conflict : conflicts_) {
        ++penalties_[conflict.edge];
        ++states_[conflict.ends.from].cost;
        ++states_[conflict.ends.to].cost;
    }
    total_penalty_ += conflicts_.size();
    const std::size_t highest_mean = std::clamp<std::size_t>(states_.size() / 2, 8, 1000);
    if (total_penalty_ > highest_mean * penalties_.size()) forget_penalties();
}

void PenaltySearch::add(Vertex vertex) {
    is_member_[vertex] = 1;
    ++size_;
    states_[vertex].moved_at = steps_;
    states_[vertex].may_leave = false;
    rank(vertex);
    const std::uint32_t* edge = edge_of_.data() + graph_->first_arc(vertex);
    for (const Vertex neighbour : graph_->neighbours(vertex)) {
        states_[neighbour].cost += penalties_[*edge];
        states_[neighbour].may_leave = true;
        if (is_member_[neighbour] != 0) {
            place_[*edge] = static_cast<std::uint32_t>(conflicts_.size());
            conflicts_.push_back({.ends = {.from = vertex, .to = neighbour}, .edge = *edge});
        } else {
            rank(neighbour);
        }
        ++edge;
    }
    work_left_ -= static_cast<std::int64_t>(8 * graph_->degree(vertex));
}

void PenaltySearch::remove(Vertex vertex) {
    is_member_[vertex] = 0;
    --size_;
    states_[vertex].moved_at = steps_;
    tabu_ = vertex;
    const std::uint32_t* edge = edge_of_.data() + graph_->first_arc(vertex);
    for (const Vertex neighbour : graph_->neighbours(vertex)) {
        states_[neighbour].cost -= penalties_[*edge];
        states_[neighbour].may_leave = true;
        if (is_member_[neighbour] != 0) {
            place_[conflicts_.back().edge] = place_[*edge];
            conflicts_[place_[*edge]] = conflicts_.back();
            conflicts_.pop_back();
        } else {
            rank(neighbour);
        }
        ++edge;
    }
    work_left_ -= static_cast<std::int64_t>(8 * graph_->degree(vertex));
}

void PenaltySearch::forget_penalties() {
    total_penalty_ = 0;
    for (std::uint32_t& penalty : penalties_) total_penalty_ += penalty = 1 + (penalty * 3 / 10);
    for (Vertex vertex = 0; vertex < states_.size(); ++vertex) {
        const std::uint32_t* edge = edge_of_.data() + graph_->first_arc(vertex);
        states_[vertex].cost = 0;
        for (const Vertex neighbour : graph_->neighbours(vertex)) {
            states_[vertex].cost += penalties_[*edge++] * is_member_[neighbour];
        }
        rank(vertex);
    }
}

void PenaltySearch::rank(Vertex vertex) {
    const State& state = states_[vertex];
    const std::uint64_t cost =
        std::min<std::uint64_t>(state.cost, (cannot_be_added >> time_bits) - 1);
    const bool is_barred = is_member_[vertex] != 0 || vertex == tabu_;
    std::uint64_t key = is_barred ? cannot_be_added : (cost << time_bits) + state.moved_at;
    for (std::size_t node = states_.size() + 1 + vertex; node > 0 && keys_[node] != key;
         node /= 2) {
        keys_[node] = key;
        key = std::min(key, keys_[node ^ 1]);
    }
}

}  // namespace cliquetool
