// What a clique scores. Each thread has a scorer, which follows its path.
//
//   follow(batch, kept)                   comes first for each batch
//   may_reach(batch, subset, least)       false only if that clique scores less
//   score(members)                        of the last clique that may have reached it
#pragma once

#include <array>
#include <limits>

#include "core/bits.hpp"
#include "ranking/edge_weights.hpp"
#include "runtime/sink.hpp"

namespace cliquetool {

using SignedWeight = __int128_t;

// The sum of the weights of its vertices.
class VertexScorer {
   public:
    using Score = SignedWeight;
    static constexpr Score lowest = -static_cast<Score>(~Weight{0} >> 1);

    explicit VertexScorer(std::span<const SignedWeight> weights) : weights_(weights) {}

    void follow(const Batch& batch, std::size_t kept) {
        if (sums_.size() <= batch.path.size()) sums_.resize(2 * batch.path.size());
        for (std::size_t i = kept; i < batch.path.size(); ++i)
            sums_[i + 1] = sums_[i] + weights_[batch.path[i]];
    }

    bool may_reach(const Batch& batch, Word subset, Score least) {
        Score total = sums_[batch.path.size()];
        for_each_bit(subset, [&](std::size_t i) { total += weights_[batch.leaf[i]]; });
        last_ = total;
        return total >= least;
    }

    Score score(Vertices /*members*/) const { return last_; }

   private:
    std::span<const SignedWeight> weights_;
    std::vector<Score> sums_ = std::vector<Score>(2);  // by depth
    Score last_ = 0;
};

// The sum or the mean of the weights of its edges. Quick sums rule out most cliques, with a margin
// for their rounding, and only the rest are summed exactly.
class EdgeScorer {
   public:
    using Score = double;
    static constexpr Score lowest = -std::numeric_limits<double>::infinity();

    // `originals` has the number in the weights' graph of each vertex that is searched.
    EdgeScorer(const EdgeWeights& weights, Vertices originals, bool takes_mean)
        : weights_(weights),
          originals_(originals),
          takes_mean_(takes_mean),
          slots_(originals.size(), none) {}

    void follow(const Batch& batch, std::size_t kept) {
        const std::size_t depth = batch.path.size();
        if (kept == 0 && (slotted_.empty() || slotted_[0] != batch.path[0])) forget_slots();
        if (sums_.size() <= depth) {
            sums_.resize(2 * depth);
            path_.resize(sums_.size() + leaf_size);
        }
        for (std::size_t i = kept; i < depth; ++i)
            sums_[i + 1] = sums_[i] + weight_to(0, i, place(i, batch.path[i]));
        known_ = 0;
    }

    bool may_reach(const Batch& batch, Word subset, Score least) {
        const std::size_t depth = batch.path.size();
        std::size_t size = depth;
        pairs_ = pairs_among(size + count_bits(subset));
        const double margin = 0x1p-50 * pairs_ * pairs_ * weights_.largest_magnitude;
        const double wanted = (least * divisor()) - margin;
        sum_ = sums_[size];
        for (; sum_ + ((pairs_ - pairs_among(size)) * weights_.highest) >= wanted;
             subset = without_lowest(subset)) {
            if (subset == 0) return true;
            const std::size_t i = lowest_bit(subset);
            const std::size_t slot = place(size, batch.leaf[i]);
            if ((known_ >> i & 1) == 0) to_path_[i] = weight_to(0, depth, slot);
            known_ |= Word{1} << i;
            sum_ += to_path_[i] + weight_to(depth, size++, slot);
        }
        return false;
    }

    Score score(Vertices members) {
        if (weights_.are_integers && pairs_ * weights_.largest_magnitude < 0x1p53)
            return sum_ / divisor();
        members_.clear();
        for (const Vertex member : members) members_.push_back(originals_[member]);
        return weights_.sum(members_) / divisor();
    }

   private:
    static constexpr Vertex none = ~Vertex{0};

    static double pairs_among(std::size_t size) {
        return 0.5 * static_cast<double>(size) * (static_cast<double>(size) - 1);
    }
    double divisor() const { return takes_mean_ ? std::max(1.0, pairs_) : 1; }

    // Puts it on the path, and returns its slot.
    std::size_t place(std::size_t depth, Vertex vertex) {
        return path_[depth] = slots_[vertex] == none ? new_slot(vertex) : slots_[vertex];
    }

    // Of the edges from a slot to that stretch of the path.
    double weight_to(std::size_t first, std::size_t end, std::size_t slot) {
        double total = 0;
        for (std::size_t i = first; i < end; ++i) {
            const std::size_t later = std::max(slot, path_[i]);
            double& cell = cells_[(later * (later - 1) / 2) + std::min(slot, path_[i])];
            if (std::isnan(cell)) [[unlikely]] {
                cell = weights_.of(originals_[slotted_[slot]], originals_[slotted_[path_[i]]]);
            }
            total += cell;
        }
        return total;
    }

    Vertex new_slot(Vertex vertex) {
        cells_.resize(cells_.size() + slotted_.size(), std::numeric_limits<double>::quiet_NaN());
        slots_[vertex] = static_cast<Vertex>(slotted_.size());
        slotted_.push_back(vertex);
        return slots_[vertex];
    }

    void forget_slots() {
        for (const Vertex vertex : slotted_) slots_[vertex] = none;
        slotted_.clear();
        cells_.clear();
    }

    const EdgeWeights& weights_;
    Vertices originals_;
    bool takes_mean_;
    // The few vertices that occur below one root get slots, and their weights a triangular cache.
    std::vector<Vertex> slots_;
    std::vector<Vertex> slotted_;
    std::vector<double> cells_;
    std::vector<std::size_t> path_;  // slots
    std::vector<double> sums_;       // by depth
    // The cliques of a batch share the weights from its leaf's vertices to its path.
    std::array<double, 64> to_path_{};
    Word known_ = 0;
    // Of the clique at hand.
    double sum_ = 0;
    double pairs_ = 0;
    std::vector<Vertex> members_;
};

}  // namespace cliquetool
