// What a search hands its results to. A search knows nothing else of output.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/bytes.hpp"
#include "core/graph.hpp"

namespace cliquetool {

inline constexpr std::size_t leaf_size = 16;
using Subset = std::uint16_t;

// The results at one end of the search tree: for each subset, `path` plus those of the `leaf`
// vertices whose bits it has. With no subset at all, it is a dead end.
struct Batch {
    Vertices path;
    std::size_t kept = 0;             // how much of `path` is unchanged since the batch before
    Vertices leaf;                    // none, or `leaf_size`; those that subsets use ascend
    std::span<const Subset> subsets;  // ascending
    Vertices optional{};  // NOLINT(readability-redundant-member-init): some searches put cliques
                          // together
    std::uint64_t times = 1;  // for a tally by family: it stands for so many of the same shape

    static Batch clique(Vertices path, std::size_t kept) {
        static constexpr std::array<Subset, 1> empty_subset{0};
        return {.path = path, .kept = kept, .leaf = {}, .subsets = empty_subset};
    }
    static Batch dead_end(Vertices path, std::size_t kept) {
        return {.path = path, .kept = kept, .leaf = {}, .subsets = {}};
    }
};

// A piece of output that does not depend on the piece before it.
struct Block {
    ByteBuffer bytes;
    std::uint64_t cliques = 0;
    // Tree form only: where the first and the last step down ended.
    std::vector<Vertex> first_path;
    std::vector<Vertex> last_path;

    std::string_view view() const { return bytes.view(); }
    std::size_t memory() const {
        return sizeof(Block) + bytes.capacity() +
               ((first_path.size() + last_path.size()) * sizeof(Vertex));
    }
};

// What a sink needs to know of the cliques.
enum class Detail : std::uint8_t { cliques, counts_by_size, counts_by_vertex };

// Turns batches into blocks. Each thread has its own.
class Sink {
   public:
    virtual ~Sink() = default;

    void take(const Batch& batch) {
        if (!started_) full_bytes_ = block_bytes + (bytes_a_step * batch.path.size());
        write(batch, started_ ? batch.kept : 0);
        started_ = true;
        cliques_ += batch.subsets.size();
    }

    virtual Detail detail() const { return Detail::cliques; }
    // If counts are enough, it may get them in place of batches. A key is a size or a vertex.
    virtual void add_count(std::size_t /*key*/, std::uint64_t /*count*/) {}

    bool empty() const { return !started_; }
    bool full() const { return out.size() + promised >= full_bytes_; }

    Block cut() {
        Block block;
        block.bytes = out.take();
        block.cliques = cliques_;
        finish(block);
        promised = cliques_ = 0;
        started_ = false;
        return block;
    }

   protected:
    // `kept` overrules the batch's own: it is 0 at the start of a block.
    virtual void write(const Batch& batch, std::size_t kept) = 0;
    virtual void finish(Block& /*block*/) {}

    ByteBuffer out;
    std::size_t promised = 0;  // bytes that `out` will grow by when it is rendered

   private:
    static constexpr std::size_t block_bytes = 128 << 10;
    // A block starts with the whole path, which must stay a small part of it.
    static constexpr std::size_t bytes_a_step = 64;
    std::size_t full_bytes_ = block_bytes;
    std::uint64_t cliques_ = 0;
    bool started_ = false;
};

}  // namespace cliquetool
