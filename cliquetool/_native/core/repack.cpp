#include "core/repack.hpp"

namespace cliquetool {

void Repacker::cut(const ComplementMatrix& parent, Vertices members, ComplementMatrix& part) {
    const std::size_t size = members.size();
    part.resize(size);
    for (std::size_t i = 0; i < size; ++i) part.vertices[i] = parent.vertices[members[i]];
    picker_.cut_square(members, parent, part);
}

void Repacker::sort(const ComplementMatrix& matrix, const Word* set, std::vector<Vertex>& members) {
    constexpr std::uint32_t most_to_sort = 1 << 16;
    if (members.size() >= most_to_sort) return;
    const std::size_t words = matrix.words();
    left_.assign(set, set + words);
    place_.resize(matrix.size());
    keys_.resize(members.size());
    // A key is one more than the vertex's non-neighbours, then its place. Ties so go to the later
    // vertex, which keeps what the old order knew.
    std::uint32_t* const keys = keys_.data();
    for (Vertex i = 0; i < members.size(); ++i) {
        place_[members[i]] = i;
        const std::size_t non_neighbours = count_common(matrix.row(members[i]), set, words);
        keys[i] = static_cast<std::uint32_t>((non_neighbours + 1) * most_to_sort) + i;
    }
    const std::vector<Vertex> before = members;
    for (std::size_t size = members.size(); size > 0; --size) {
        std::uint32_t largest = 0;
        for (std::size_t i = 0; i < before.size(); ++i) largest = std::max(largest, keys[i]);
        const Vertex vertex = members[size - 1] = before[largest % most_to_sort];
        keys[largest % most_to_sort] = 0;
        clear_bit(left_.data(), vertex);
        for (std::size_t i = 0; i < words; ++i) {
            for_each_bit(left_[i] & matrix.row(vertex)[i], [&](std::size_t index) {
                keys[place_[(i * word_bits) + index]] -= most_to_sort;
            });
        }
    }
}

}  // namespace cliquetool
