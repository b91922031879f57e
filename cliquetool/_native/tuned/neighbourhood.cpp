#include "tuned/neighbourhood.hpp"

#include "core/heartbeat.hpp"

namespace cliquetool {
namespace {

// One bit for each of 64 marks, which are 0 or 0x80. Clears them.
Word take_marks(std::uint8_t* marks) {
    Word word = 0;
#ifdef __AVX2__
    for (std::size_t i = 0; i < word_bits; i += 32) {
        const __m256i bytes = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(marks + i));
        word |= Word{static_cast<std::uint32_t>(_mm256_movemask_epi8(bytes))} << i;
    }
#else
    for (std::size_t i = 0; i < word_bits; i += 8) {
        word |= ((load_word(marks + i) * 0x0002040810204081) >> 56) << i;
    }
#endif
    std::memset(marks, 0, word_bits);
    return word;
}

}  // namespace

OrderedGraph::OrderedGraph(const Graph& whole) : graph(whole), order(whole) {
    Heartbeat heartbeat;
    const std::size_t count = graph.vertex_count();
    later.starts.resize(count + 1);
    later.members.resize(graph.edge_count());
    // Each start begins as its list's end, and moves down as the list is filled.
    std::size_t total = 0;
    for (Vertex rank = 0; rank < count; ++rank) {
        total += order.later_degree[order.vertices[rank]];
        later.starts[rank] = total;
        heartbeat.tick();
    }
    later.starts[count] = total;
    for (Vertex rank = 0; rank < count; ++rank) {
        const Vertices neighbours = graph.neighbours(order.vertices[rank]);
        for (const Vertex neighbour : neighbours) {
            const Vertex other = order.rank[neighbour];
            if (other < rank) later.members[--later.starts[other]] = rank;
        }
        heartbeat.tick(1 + neighbours.size());
    }
}

Neighbourhood::Neighbourhood(const OrderedGraph& ordered)
    : ordered_(ordered),
      slot_(ordered.graph.vertex_count(), 0),
      marks_(1 + ordered.order.degeneracy + word_bits) {}

void Neighbourhood::choose_columns(Vertex rank) {
    for (const Vertex old : ordered_.later[rank_]) slot_[old] = 0;
    rank_ = rank;
    vertices_.clear();
    earlier_.clear();
    for (const Vertex neighbour : ordered_.graph.neighbours(ordered_.order.vertices[rank])) {
        const Vertex other = ordered_.order.rank[neighbour];
        if (other < rank) {
            earlier_.push_back(other);
        } else {
            vertices_.push_back(neighbour);
            slot_[other] = static_cast<Vertex>(vertices_.size());
        }
    }
    words_ = words_for(width());
}

// Marks go to bytes and are packed afterwards, since setting bits in one word again and again
// would make each store wait for the last. Vertices that are no column land on slot 0.
inline void Neighbourhood::fill_row(Vertex rank, Word* row) {
    const Vertex* const slot = slot_.data();
    std::uint8_t* const marks = marks_.data();
    const Vertex root = rank_;
    for (const Vertex other : ordered_.later[rank]) {
        if (other == root) break;
        marks[slot[other]] = 0x80;
    }
    for (std::size_t i = 0; i < words_; ++i) row[i] = take_marks(marks + 1 + (i * word_bits));
}

bool Neighbourhood::build(Vertex rank, const Outlet& outlet) {
    built_ = is_transposed_ = false;
    choose_columns(rank);
    if (width() == 0) return earlier_.empty();
    const std::size_t needed = ((width() + earlier_.size()) * words_) + 1;
    if (rows_.size() < needed) rows_ = Array<Word>(2 * needed);

    earlier_count_ = 0;
    for (const Vertex earlier : earlier_) {
        Word* const row = &rows_[(width() + earlier_count_) * words_];
        fill_row(earlier, row);
        const std::size_t met = count_bits(row, words_);
        if (met == width()) return false;
        earlier_count_ += met != 0 ? 1 : 0;
        outlet.check_stop();
    }
    // From the last rank back, so that each edge is mirrored into a row that is already filled.
    for (const Vertex later : ordered_.later[rank]) {
        const std::size_t column = slot_[later] - 1;
        const std::size_t words = words_;
        Word* const row = &rows_[column * words];
        Word* const mirror = &rows_[column / word_bits];
        fill_row(later, row);
        for_each_bit(row, words, [&](std::size_t other) { mirror[other * words] |= bit(column); });
        outlet.check_stop();
    }
    built_ = true;
    return true;
}

void Neighbourhood::transpose_earlier() {
    if (std::exchange(is_transposed_, true)) return;
    const std::size_t words = words_for(earlier_count_);
    transposed_.assign(width() * words, 0);
    for (std::size_t i = 0; i < earlier_count_; ++i) {
        Word* const target = &transposed_[i / word_bits];
        for_each_bit(row(width() + i), words_,
                     [&](std::size_t column) { target[column * words] |= bit(i); });
    }
}

}  // namespace cliquetool
