#include "ranking/centrality.hpp"

#include "core/bits.hpp"

namespace cliquetool {
namespace {

// A vertex on the path gets whatever the totals gain while it is there. So a batch costs only the
// steps that have changed, however long the path is.
class SizesSink final : public Sink {
   public:
    SizesSink(std::span<const std::size_t> starts, std::vector<std::uint64_t>& counts)
        : starts_(starts), counts_(counts.data()) {}

   private:
    void write(const Batch& batch, std::size_t kept) override {
        const std::size_t depth = batch.path.size();
        leave_down_to(kept);
        if (totals_.size() < depth + leaf_size) totals_.resize(2 * (depth + leaf_size));
        for (const Vertex vertex : batch.path.subspan(kept)) {
            path_.push_back(vertex);
            for_totals_of_last([](std::uint64_t& count, std::uint64_t total) { count -= total; });
        }
        for (const Word subset : batch.subsets) {
            const std::size_t index = depth + count_bits(subset) - 1;
            ++totals_[index];
            sizes_seen_ = std::max(sizes_seen_, index + 1);
            for_each_bit(subset, [&](std::size_t i) { ++counts_[starts_[batch.leaf[i]] + index]; });
        }
    }

    void finish(Block& /*block*/) override { leave_down_to(0); }

    void leave_down_to(std::size_t depth) {
        for (; path_.size() > depth; path_.pop_back()) {
            for_totals_of_last([](std::uint64_t& count, std::uint64_t total) { count += total; });
        }
    }

    // Over the sizes that a clique below the last vertex of the path can have.
    template <class Change>
    void for_totals_of_last(Change change) {
        const std::size_t start = starts_[path_.back()];
        const std::size_t end = std::min(sizes_seen_, starts_[path_.back() + 1] - start);
        for (std::size_t index = path_.size() - 1; index < end; ++index)
            change(counts_[start + index], totals_[index]);
    }

    std::span<const std::size_t> starts_;
    std::uint64_t* counts_;
    std::vector<Vertex> path_;
    std::vector<std::uint64_t> totals_;  // by size, from 1
    std::size_t sizes_seen_ = 0;
};

}  // namespace

SizesByVertex::SizesByVertex(const Graph& graph) : starts_(graph.vertex_count() + 1) {
    for (std::size_t vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        starts_[vertex + 1] =
            starts_[vertex] + std::min(graph.degree(vertex) + 1, graph.clique_size_bound());
    }
}

std::unique_ptr<Sink> SizesByVertex::make_sink() {
    return std::make_unique<SizesSink>(starts_, parts_.emplace_back(starts_.back()));
}

SizesByVertex::Summary SizesByVertex::summary() const {
    constexpr Vertex largest_small_size = 21;  // 20! fits a word
    Summary all;
    for (Vertex vertex = 0; vertex + 1 < starts_.size(); ++vertex) {
        std::uint64_t& cliques = all.cliques.emplace_back();
        Vertex& largest = all.largest.emplace_back();
        Weight& factorials = all.factorials.emplace_back();
        std::uint64_t factorial = 1;
        for (Vertex size = 1; size <= starts_[vertex + 1] - starts_[vertex]; factorial *= size++) {
            std::uint64_t count = 0;
            for (const auto& part : parts_) count += part[starts_[vertex] + size - 1];
            if (count == 0) continue;
            cliques += count;
            largest = size;
            if (size <= largest_small_size) {
                factorials += Weight{count} * factorial;
            } else {
                all.large_cliques.emplace_back(vertex, size, count);
            }
        }
    }
    return all;
}

}  // namespace cliquetool
