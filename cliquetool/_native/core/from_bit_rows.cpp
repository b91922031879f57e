#include "core/from_bit_rows.hpp"

#include "core/interrupt_check.hpp"
#include "core/transpose.hpp"

namespace cliquetool {

Graph graph_from_bit_rows(std::size_t vertex_count, BitMatrix rows) {
    InterruptCheck interrupts;
    const std::size_t words = rows.words();
    for (std::size_t first = 0; first < vertex_count; first += word_bits) {
        add_transposed_matrix(rows.row(first), words, std::min(word_bits, vertex_count - first),
                              rows.row(0) + (first / word_bits), words, vertex_count);
        interrupts.tick(vertex_count);
    }
    VertexLists lists;
    for (std::size_t vertex = 0; vertex < vertex_count; ++vertex) {
        clear_bit(rows.row(vertex), vertex);
        lists.starts.push_back(lists.starts.back() + count_bits(rows.row(vertex), words));
        interrupts.tick(words);
    }
    lists.members.resize(lists.starts.back());
    Vertex* next = lists.members.data();
    for (std::size_t vertex = 0; vertex < vertex_count; ++vertex) {
        for_each_bit(rows.row(vertex), words,
                     [&](std::size_t other) { *next++ = static_cast<Vertex>(other); });
        interrupts.tick(words + lists[vertex].size());
    }
    return Graph(std::move(lists));
}

}  // namespace cliquetool
