#include "maximum/local_search.hpp"

#include "maximum/tabu_list.hpp"

namespace cliquetool {

LocalSearch::LocalSearch(const ComplementMatrix& matrix, Incumbent& best, std::uint64_t seed)
    : matrix_(matrix),
      best_(best),
      random_(seed),
      clique_(matrix, best.upper_bound()),
      penalties_(matrix.size()) {}

void LocalSearch::run(std::uint64_t work) {
    for (work_left_ += static_cast<std::int64_t>(work); work_left_ > 0 && !best_.is_proven();) {
        const std::int64_t before = work_left_;
        if (penalty_lead_ > 0) {
            tabu_walk(4000);
            penalty_lead_ -= (before - work_left_) / 2;
        } else {
            penalty_walk();
            penalty_lead_ += before - work_left_;
        }
    }
}

void LocalSearch::tabu_walk(std::size_t steps) {
    clique_.clear();
    TabuList tabu(clique_.tabu);
    const auto forbid = [&](std::size_t vertex) { tabu.add(vertex, 3 + random_.below(10)); };
    for (std::size_t step = 0; step < steps; ++step) {
        tabu.begin_move();
        work_left_ -= clique_.find_moves();
        if (const std::size_t added = any_of(clique_.addable); added != none) {
            add(added);
        } else if (const std::size_t swapped = any_of(clique_.swappable);
                   swapped != none && random_.below(200) != 0) {
            forbid(swap_in(swapped));
        } else if (const std::size_t forced = random_.below(matrix_.size());
                   !clique_.members.contains(forced)) {
            BitSet<0> non_neighbours = clique_.members;
            non_neighbours.keep(matrix_.row(forced));
            non_neighbours.for_each([&](std::size_t vertex) {
                clique_.remove(vertex);
                forbid(vertex);
            });
            add(forced);
        }
    }
}

// Grows a clique from one vertex, and swaps for as long as unused vertices allow.
void LocalSearch::penalty_walk() {
    clique_.clear();
    add(last_added_);
    for (std::size_t swaps = 0; swaps <= clique_.size;) {
        work_left_ -= clique_.find_moves();
        std::size_t vertex = least_penalised(clique_.addable);
        if (vertex != none) {
            add(vertex);
        } else if (vertex = least_penalised(clique_.swappable); vertex != none) {
            clique_.tabu.insert(swap_in(vertex));
            ++swaps;
        } else {
            break;
        }
        last_added_ = vertex;
    }
    clique_.members.for_each([&](std::size_t vertex) { ++penalties_[vertex]; });
    // Penalties fade at a pace that leaves most vertices with one.
    if (++walks_ % std::max<std::size_t>(2, matrix_.size() * 4 / 5 / clique_.size) == 0) {
        for (std::uint32_t& penalty : penalties_) penalty -= penalty > 0 ? 1 : 0;
    }
    if (clique_.size == 1) last_added_ = random_.below(matrix_.size());
}

std::size_t LocalSearch::least_penalised(const BitSet<0>& set) {
    // The low half of the key is the vertex, scrambled to break ties at random.
    const auto scramble = static_cast<std::uint32_t>(random_.next());
    std::uint64_t least = none;
    set.for_each([&](std::size_t vertex) {
        least = std::min(least, (std::uint64_t{penalties_[vertex]} << 32) | (vertex ^ scramble));
        work_left_ -= 1;
    });
    return least == none ? none : static_cast<std::uint32_t>(least) ^ scramble;
}

std::size_t LocalSearch::any_of(const BitSet<0>& set) {
    const std::size_t count = set.size();
    if (count == 0) return none;
    std::size_t skip = ((random_.next() >> 32) * count) >> 32;
    std::size_t i = 0;
    for (; skip >= count_bits(set.words[i]); ++i) skip -= count_bits(set.words[i]);
    Word word = set.words[i];
    for (; skip > 0; --skip) word = without_lowest(word);
    return (i * word_bits) + lowest_bit(word);
}

void LocalSearch::add(std::size_t vertex) {
    clique_.add(vertex);
    if (clique_.size > best_.size()) best_.offer(matrix_.vertices_of(clique_.members));
}

// Adds a vertex in place of its one non-neighbour in the clique, and returns that.
std::size_t LocalSearch::swap_in(std::size_t vertex) {
    const std::size_t non_neighbour = clique_.non_neighbour_of(vertex);
    clique_.remove(non_neighbour);
    add(vertex);
    return non_neighbour;
}

}  // namespace cliquetool
