#include "maximum/weighted/weighted_matrix.hpp"

#include <cmath>
#include <numeric>

namespace cliquetool {

std::vector<Vertex> WeightedMatrix::search_order() const {
    std::vector<double> own(size());
    std::vector<double> priority(size());
    std::vector<double> non_neighbours(size());
    for (std::size_t i = 0; i < size(); ++i) {
        own[i] = static_cast<double>(weights[i]);
        priority[i] = std::sqrt(std::sqrt(own[i]));
        for_each_bit(row(i), words(), [&](std::size_t other) { non_neighbours[other] += own[i]; });
    }
    std::vector<Vertex> order(size());
    std::iota(order.begin(), order.end(), 0);
    BitSet<0> left = all();
    for (auto end = order.end(); end != order.begin(); --end) {
        const auto chosen = std::ranges::max_element(
            order.begin(), end, {}, [&](Vertex i) { return non_neighbours[i] * priority[i]; });
        const Vertex vertex = *chosen;
        std::rotate(chosen, chosen + 1, end);
        left.erase(vertex);
        for (std::size_t i = 0; i < words(); ++i) {
            for_each_bit(left.words[i] & row(vertex)[i], [&](std::size_t j) {
                non_neighbours[(i * word_bits) + j] -= own[vertex];
            });
        }
    }
    return order;
}

}  // namespace cliquetool
