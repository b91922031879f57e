#include "maximal/root_neighbourhood.hpp"

#include "core/transpose.hpp"
#include "maximal/subsets.hpp"

namespace cliquetool {
namespace {

const FamilyTable<subset_count + 1> bit_of_slot([](std::size_t slot, std::size_t column) {
    return slot == column + 1;
});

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

RootNeighbourhood::RootNeighbourhood(const OrderedGraph& ordered)
    : ordered_(ordered),
      later_(ordered.order.degeneracy + 1),
      slot_(ordered.graph.vertex_count(), 0),
      marks_(later_.size() + word_bits) {
    vertices_.resize(later_.size());
}

void RootNeighbourhood::choose_columns(Vertex rank) {
    for (std::size_t column = 0; column < width_; ++column) slot_[later_[column]] = 0;
    rank_ = rank;
    const Vertices neighbours = ordered_.graph.neighbours(ordered_.order.vertices[rank]);
    earlier_.resize(neighbours.size() + 1);
    std::size_t width = 0;
    std::size_t earlier = 1;
    Vertex latest = 0;
    for (const Vertex neighbour : neighbours) {
        const Vertex other = ordered_.order.rank[neighbour];
        __builtin_prefetch(ordered_.place_of_list(other));
        vertices_[width] = neighbour;
        later_[width] = earlier_[earlier] = other;
        width += Word{other > rank};
        earlier += Word{other < rank};
        latest = std::max(latest, other & -Vertex{other < rank});
    }
    earlier_.resize(earlier);
    earlier_[0] = latest;
    for (Vertex column = 0; column < width; ++column) slot_[later_[column]] = column + 1;
    reshape(width, earlier);
}

// Vertices that are no column land on slot 0. A row that fits a register is gathered there. For a
// longer one, marks go to bytes and are packed afterwards, since setting bits in memory would make
// each store wait for the last.
template <class GoesOn>
[[gnu::always_inline]] inline void RootNeighbourhood::fill_row(const Vertex* ranks, Word* row,
                                                               GoesOn goes_on) {
    const std::size_t words = rows_.words();
    const auto for_each_slot = [&, slot = slot_.data()](auto visit) {
        do {
            for (std::size_t i = 0; i < OrderedGraph::group; ++i) visit(slot[*ranks++]);
        } while (goes_on(ranks));
    };
    if (width_ < word_bits) {
        Word gathered = 0;
        for_each_slot([&](Vertex slot) { gathered |= bit(slot); });
        *row = gathered >> 1;
    } else if (words <= family_words) {
        Family gathered{};
        for_each_slot([&](Vertex slot) { gathered |= bit_of_slot[slot]; });
        for (std::size_t i = 0; i < family_words; ++i) {
            if (i < words) row[i] = gathered[i];
        }
    } else {
        std::uint8_t* const marks = marks_.data();
        for_each_slot([&](Vertex slot) { marks[slot] = 0x80; });
        for (std::size_t i = 0; i < words; ++i) row[i] = take_marks(marks + 1 + (i * word_bits));
    }
}

[[gnu::always_inline]] inline void RootNeighbourhood::prefetch_list(Vertices ranks,
                                                                    std::size_t index) const {
    const Vertex* const list = ordered_.later(ranks[std::min(index + 4, ranks.size() - 1)]).data();
    const std::size_t lines = 2 * std::min<std::size_t>(words(), 3);
    for (std::size_t i = 0; i < lines; ++i) __builtin_prefetch(list + (16 * i));
}

void RootNeighbourhood::fill_columns(const WorkerContext& worker) {
    for (std::size_t column = 0; column < width_; ++column) {
        worker.check_stop();
        prefetch_list(Vertices(later_).first(width_), column);
        const Vertices later = ordered_.later(later_[column]);
        Word* const row = rows_.row(column);
        if (later.empty()) {
            std::fill_n(row, words(), 0);
        } else {
            fill_row(later.data(), row,
                     [&](const Vertex* next) { return next < later.data() + later.size(); });
        }
    }
    add_transposed_matrix(rows_.row(0), words(), width_, rows_.row(0), words(), width_);
}

bool RootNeighbourhood::fill_earlier(std::size_t least, const WorkerContext& worker) {
    const std::size_t width = width_;
    const std::size_t words = rows_.words();
    std::size_t count = earlier_count_ = 0;
    if (earlier_.size() == 1) return true;
    if (width == 0) return false;
    // The first is only tried, as the likeliest to have all columns.
    for (std::size_t i = 0; i < earlier_.size(); ++i) {
        worker.check_stop();
        prefetch_list(earlier_, i);
        Word* const row = rows_.row(width + count);
        fill_row(ordered_.later(earlier_[i]).data(), row,
                 [root = rank_](const Vertex* next) { return next[-1] > root; });
        const std::size_t met = count_bits(row, words);
        if (met == width) return false;
        count += Word{met >= least} & Word{i != 0};
    }
    earlier_count_ = count;
    return true;
}

}  // namespace cliquetool
