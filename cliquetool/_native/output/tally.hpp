#pragma once

#include <deque>
#include <utility>

#include "core/bits.hpp"
#include "output/output.hpp"

namespace cliquetool {

enum class TallyBy : std::uint8_t { nothing, size, vertex };

// Counts cliques by size or by member, and writes nothing.
class Tally final : public Output {
   public:
    Tally(TallyBy by, std::size_t vertex_count) : by_(by), vertex_count_(vertex_count) {}

    std::unique_ptr<Sink> make_sink() override {
        if (by_ == TallyBy::size) return std::make_unique<SizeSink>(parts_.emplace_back());
        if (by_ == TallyBy::vertex) {
            return std::make_unique<VertexSink>(parts_.emplace_back(vertex_count_));
        }
        return nullptr;
    }

    // Each size or vertex that has come since the last call, with a count; one may come twice.
    // No thread may be counting.
    std::vector<std::pair<std::size_t, std::uint64_t>> take_counts() {
        std::vector<std::pair<std::size_t, std::uint64_t>> found;
        for (Counts& part : parts_) {
            for (std::size_t i = 0; i < part.size(); ++i) {
                if (part[i] != 0) found.emplace_back(i, std::exchange(part[i], 0));
            }
        }
        return found;
    }

   private:
    using Counts = std::vector<std::uint64_t>;

    struct SizeSink final : Sink {
        explicit SizeSink(Counts& part) : counts(part) {}
        void write(const Batch& batch, std::size_t /*kept*/) override {
            const std::size_t depth = batch.path.size();
            // The surplus keeps two threads' counts off one cache line.
            if (counts.size() <= depth + leaf_size) counts.resize(depth + (4 * leaf_size));
            for (const Word subset : batch.subsets) ++counts[depth + count_bits(subset)];
        }
        Counts& counts;
    };

    struct VertexSink final : Sink {
        explicit VertexSink(Counts& part) : counts(part) {}
        void write(const Batch& batch, std::size_t /*kept*/) override {
            for (const Vertex vertex : batch.path) counts[vertex] += batch.subsets.size();
            for (const Word subset : batch.subsets) {
                for_each_bit(subset, [&](std::size_t i) { ++counts[batch.leaf[i]]; });
            }
        }
        Counts& counts;
    };

    TallyBy by_;
    std::size_t vertex_count_;
    std::deque<Counts> parts_;
};

}  // namespace cliquetool
