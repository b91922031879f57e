#include "independent/swap_search.hpp"

#include <ranges>

#include "core/bits.hpp"
#include "core/interrupt_check.hpp"

namespace cliquetool {

SwapSearch::SwapSearch(std::shared_ptr<const Graph> graph, VertexWeights weights, Vertices start,
                       std::uint64_t seed)
    : graph_(std::move(graph)), states_(graph_->vertex_count()), random_(seed) {
    Weight total = 0;
    for (Vertex vertex = 0; vertex < states_.size(); ++vertex) total += weights[vertex];
    std::size_t dropped_bits = 0;
    while (total >> dropped_bits >= Weight{1} << 61) ++dropped_bits;
    for (Vertex vertex = 0; vertex < states_.size(); ++vertex) {
        states_[vertex].weight =
            std::max<std::int64_t>(1, static_cast<std::int64_t>(weights[vertex] >> dropped_bits));
    }
    const auto try_to_add = [&](Vertex vertex) {
        if (states_.at(vertex).blockers == 0 && !states_[vertex].is_member) flip(vertex);
    };
    std::ranges::for_each(start, try_to_add);
    // Low degrees go first, in a few sweeps, which need no sorting.
    InterruptCheck interrupts;
    const std::size_t largest = graph_->max_degree();
    for (std::size_t least = 0, end = 2; least <= largest; least = end, end += 1 + (end / 4)) {
        interrupts.for_each_index(states_.size(), [&](std::size_t vertex) {
            if (graph_->degree(vertex) < least || graph_->degree(vertex) >= end) return;
            try_to_add(static_cast<Vertex>(vertex));
            to_review_.push(static_cast<Vertex>(vertex));
        });
    }
    work_left_ = 0;
}

void SwapSearch::run(std::uint64_t work) {
    work_left_ += static_cast<std::int64_t>(work);
    improve();  // the first time, this is long
    flipped_.clear();
    while (work_left_ > 0 && !states_.empty()) {
        const std::int64_t before = score_;
        perturb();
        improve();
        if (score_ < before) {
            for (const Vertex vertex : std::views::reverse(flipped_)) flip(vertex);
        }
        forced_ = none;
        flipped_.clear();
    }
}

std::vector<Vertex> SwapSearch::members() const {
    std::vector<Vertex> all;
    for (Vertex vertex = 0; vertex < states_.size(); ++vertex) {
        if (states_[vertex].is_member) all.push_back(vertex);
    }
    return all;
}

// Each further vertex is a neighbour of one that has left, and a swap that costs little is
// likelier.
void SwapSearch::perturb() {
    work_left_ -= 16;
    auto vertex = static_cast<Vertex>(random_.below(states_.size()));
    const std::size_t count = 1 + lowest_bit(random_.next() | 0x100);
    for (std::size_t i = 0; i < count && graph_->degree(vertex) > 0; ++i) {
        const Vertices around = graph_->neighbours(vertex);
        const auto loss = [&](Vertex each) {
            return states_[each].blocking - states_[each].weight;
        };
        Vertex chosen = around[random_.below(around.size())];
        const Vertex other = around[random_.below(around.size())];
        if (loss(other) < loss(chosen) && !states_[other].is_member) chosen = other;
        if (states_[chosen].is_member) {
            vertex = chosen;
            continue;
        }
        force_in(forced_ = chosen);
        vertex = flipped_[flipped_.size() - 1 -
                          std::min<std::size_t>(flipped_.size() - 1, 1 + random_.below(2))];
    }
}

// Only the first improvement of all can be cut short, for then there is nothing to undo.
void SwapSearch::improve() {
    while (!to_review_.empty() && (work_left_ > 0 || forced_ != none)) {
        const Vertex vertex = to_review_.pop();
        const State& state = states_[vertex];
        work_left_ -= 2;
        if (state.is_member) {
            if (vertex != forced_) try_swap(vertex);
        } else if (state.weight > state.blocking) {
            force_in(vertex);
        } else if (state.blockers == 1) {
            to_review_.push(state.blocker);
        }
    }
}

void SwapSearch::try_swap(Vertex member) {
    constexpr std::size_t most_tight = 24;
    tight_.clear();
    work_left_ -= static_cast<std::int64_t>(graph_->degree(member));
    for (const Vertex neighbour : graph_->neighbours(member)) {
        if (states_[neighbour].blockers != 1) continue;
        for (const Vertex other : tight_) {
            work_left_ -= 4;
            const std::int64_t together = states_[neighbour].weight + states_[other].weight;
            if (together <= states_[member].weight || graph_->adjacent(neighbour, other)) continue;
            force_in(neighbour);
            force_in(other);
            return;
        }
        if (tight_.size() < most_tight) tight_.push_back(neighbour);
    }
}

void SwapSearch::force_in(Vertex vertex) {
    const State& state = states_[vertex];
    for (const Vertex neighbour : graph_->neighbours(vertex)) {
        if (state.blockers <= 1) break;
        if (states_[neighbour].is_member) flip_and_review(neighbour);
    }
    if (state.blockers == 1) flip_and_review(state.blocker);
    flip_and_review(vertex);
}

void SwapSearch::flip(Vertex vertex) {
    State& own = states_[vertex];
    own.is_member = !own.is_member;
    const std::int64_t change = own.is_member ? own.weight : -own.weight;
    const Vertex step = own.is_member ? 1 : ~Vertex{0};
    score_ += change;
    for (const Vertex neighbour : graph_->neighbours(vertex)) {
        State& state = states_[neighbour];
        state.blocking += change;
        state.blockers += step;
        state.blocker ^= vertex;
    }
    work_left_ -= static_cast<std::int64_t>(4 + graph_->degree(vertex));
}

void SwapSearch::flip_and_review(Vertex vertex) {
    flip(vertex);
    flipped_.push_back(vertex);
    if (states_[vertex].is_member) return;
    for (const Vertex neighbour : graph_->neighbours(vertex)) {
        const State& state = states_[neighbour];
        if (state.blockers <= 1 || state.weight > state.blocking) to_review_.push(neighbour);
    }
}

}  // namespace cliquetool
