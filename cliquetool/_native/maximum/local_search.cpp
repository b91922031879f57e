#include "maximum/local_search.hpp"

namespace cliquetool {

LocalSearch::LocalSearch(const Matrix& matrix, Incumbent& best, std::uint64_t seed)
    : matrix_(matrix),
      best_(best),
      random_(seed),
      words_(matrix.words()),
      planes_(std::bit_width(best.upper_bound() + 1)),
      counters_(planes_ * words_),
      everything_(Bits<0>::first(matrix.size(), words_)),
      members_(words_),
      addable_(words_),
      swappable_(words_),
      barred_(words_),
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
    constexpr std::size_t horizon = 32;  // above the longest ban
    std::array<std::vector<std::size_t>, horizon> released;
    clear();
    for (std::size_t step = 0; step < steps; ++step) {
        for (const std::size_t vertex : released[step % horizon]) barred_.erase(vertex);
        released[step % horizon].clear();
        const auto bar = [&](std::size_t vertex) {
            barred_.insert(vertex);
            released[(step + 3 + random_.below(10)) % horizon].push_back(vertex);
        };
        classify();
        if (const std::size_t added = any_of(addable_); added != none) {
            add(added);
        } else if (const std::size_t swapped = any_of(swappable_);
                   swapped != none && random_.below(200) != 0) {
            bar(swap_in(swapped));
        } else if (const std::size_t forced = random_.below(matrix_.size());
                   !has_bit(members_.data(), forced)) {
            addable_ = members_;
            addable_.keep(matrix_.row(forced));
            addable_.for_each([&](std::size_t vertex) {
                remove(vertex);
                bar(vertex);
            });
            add(forced);
        }
    }
}

// Grows a clique from one vertex, and swaps for as long as unused vertices allow.
void LocalSearch::penalty_walk() {
    clear();
    add(last_added_);
    for (std::size_t swaps = 0; swaps <= size_;) {
        classify();
        std::size_t vertex = least_penalised(addable_);
        if (vertex != none) {
            add(vertex);
        } else if (vertex = least_penalised(swappable_); vertex != none) {
            barred_.insert(swap_in(vertex));
            ++swaps;
        } else {
            break;
        }
        last_added_ = vertex;
    }
    members_.for_each([&](std::size_t vertex) { ++penalties_[vertex]; });
    // Penalties fade at a pace that leaves most vertices with one.
    if (++walks_ % std::max<std::size_t>(2, matrix_.size() * 4 / 5 / size_) == 0) {
        for (std::uint32_t& penalty : penalties_) penalty -= penalty > 0 ? 1 : 0;
    }
    if (size_ == 1) last_added_ = random_.below(matrix_.size());
}

std::size_t LocalSearch::least_penalised(const Bits<0>& set) {
    // The low half of the key is the vertex, scrambled to break ties at random.
    const auto scramble = static_cast<std::uint32_t>(random_.next());
    std::uint64_t least = none;
    set.for_each([&](std::size_t vertex) {
        least = std::min(least, (std::uint64_t{penalties_[vertex]} << 32) | (vertex ^ scramble));
        work_left_ -= 1;
    });
    return least == none ? none : static_cast<std::uint32_t>(least) ^ scramble;
}

std::size_t LocalSearch::any_of(const Bits<0>& set) {
    const std::size_t count = set.count();
    if (count == 0) return none;
    std::size_t skip = ((random_.next() >> 32) * count) >> 32;
    std::size_t i = 0;
    for (; skip >= count_bits(set.words[i]); ++i) skip -= count_bits(set.words[i]);
    Word word = set.words[i];
    for (; skip > 0; --skip) word = without_lowest(word);
    return (i * word_bits) + lowest_bit(word);
}

void LocalSearch::add(std::size_t vertex) {
    members_.insert(vertex);
    for (std::size_t i = 0, planes = planes_; i < words_; ++i) {
        Word carry = matrix_.row(vertex)[i];
        for (Word& digit : std::span(&counters_[i * planes], planes)) {
            digit ^= carry;
            carry &= ~digit;
        }
    }
    if (++size_ <= best_.size()) return;
    std::vector<Vertex> clique;
    members_.for_each([&](std::size_t member) { clique.push_back(matrix_.vertices[member]); });
    best_.offer(clique);
}

void LocalSearch::remove(std::size_t vertex) {
    members_.erase(vertex);
    --size_;
    for (std::size_t i = 0, planes = planes_; i < words_; ++i) {
        Word borrow = matrix_.row(vertex)[i];
        for (Word& digit : std::span(&counters_[i * planes], planes)) {
            digit ^= borrow;
            borrow &= digit;
        }
    }
}

void LocalSearch::clear() {
    std::ranges::fill(counters_, 0);
    members_.clear();
    barred_.clear();
    size_ = 0;
}

// Adds a vertex in place of its one stranger in the clique, and returns that.
std::size_t LocalSearch::swap_in(std::size_t vertex) {
    const Word* const row = matrix_.row(vertex);
    std::size_t i = 0;
    while ((members_.words[i] & row[i]) == 0) ++i;
    const std::size_t stranger = (i * word_bits) + lowest_bit(members_.words[i] & row[i]);
    remove(stranger);
    add(vertex);
    return stranger;
}

void LocalSearch::classify() {
    for (std::size_t i = 0, planes = planes_; i < words_; ++i) {
        const Word* const digits = &counters_[i * planes];
        Word out = members_.words[i] | barred_.words[i] | ~everything_.words[i];
        for (std::size_t plane = 1; plane < planes; ++plane) out |= digits[plane];
        addable_.words[i] = ~out & ~digits[0];
        swappable_.words[i] = ~out & digits[0];
    }
    work_left_ -= static_cast<std::int64_t>(30 + (words_ * planes_));
}

}  // namespace cliquetool
