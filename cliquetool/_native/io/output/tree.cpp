#include "io/output/tree.hpp"

#include "core/bits.hpp"
#include "io/output/formats.hpp"

namespace cliquetool {
namespace {

std::size_t highest_bit(unsigned subset) { return std::bit_width(subset) - 1; }

// A leaf's vertices are stepped through from the highest down, so that ascending subsets share
// their longest prefixes.
template <class Visit>
void for_each_step(Vertices leaf, unsigned subset, Visit visit) {
    while (subset != 0) {
        const std::size_t index = highest_bit(subset);
        visit(leaf[index]);
        subset ^= 1U << index;
    }
}

constexpr std::size_t length_shift = word_bits - 8;

// Each label in one word, with its length in the last byte. Empty unless all are that short.
std::vector<Word> packed_labels(const SpelledLabels& labels) {
    std::vector<Word> words(labels.longest() < sizeof(Word) ? labels.size() : 0);
    for (Vertex vertex = 0; vertex < words.size(); ++vertex) {
        const std::string_view label = labels[vertex];
        words[vertex] = (load_word(label.data()) & first_bits(length_shift)) | label.size()
                                                                                   << length_shift;
    }
    return words;
}

class TreeSink final : public Sink {
   public:
    TreeSink(const SpelledLabels& labels, std::span<const Word> packed)
        : labels_(labels), packed_(packed) {}

   private:
    void write(const Batch& batch, std::size_t kept) override {
        const std::size_t depth = batch.path.size();
        if (empty()) {
            first_path_.assign(batch.path.begin(), batch.path.end());
            if (!batch.subsets.empty()) extend(first_path_, batch.leaf, batch.subsets.front());
        }
        const std::size_t longest = std::max(labels_.longest(), clique_token.size());
        char* end =
            out.room(longest * (depth_ + depth + (batch.subsets.size() * ((2 * leaf_size) + 1))));
        if (path_.size() < depth + leaf_size) path_.resize(depth + leaf_size);

        end = put_backs(end, depth_ - kept);
        if (!packed_.empty()) {
            end = put_steps(end, batch, kept, [words = packed_.data()](char* to, Vertex vertex) {
                const Word word = words[vertex];
                std::memcpy(to, &word, sizeof word);
                return word >> length_shift;
            });
        } else {
            end = put_steps(end, batch, kept, [labels = labels_.view()](char* to, Vertex vertex) {
                const std::string_view label = labels[vertex];
                put(to, label);
                return label.size();
            });
        }
        const unsigned before = batch.subsets.empty() ? 0 : batch.subsets.back();
        out.commit(end);
        path_size_ = depth;
        depth_ = depth + count_bits(before);
        last_subset_ = before;
        if (!batch.leaf.empty())
            std::memcpy(last_leaf_.data(), batch.leaf.data(), sizeof last_leaf_);
    }

    // Steps come in fixed groups, of which the surplus is overwritten, since no predictor can guess
    // their number.
    template <class PutLabel>
    char* put_steps(char* end, const Batch& batch, std::size_t kept, PutLabel put_label) {
        Vertex* path = &path_[kept];
        for (const Vertex vertex : batch.path.subspan(kept))
            end += put_label(end, *path++ = vertex);
        if (batch.leaf.empty()) return batch.subsets.empty() ? end : put_exactly(end, clique_token);
        const Vertex* const leaf = batch.leaf.data();
        unsigned before = 0;
        for (const unsigned subset : batch.subsets) {
            const unsigned changed = (1U << std::bit_width(before ^ subset)) - 1;
            end = put_backs(end, count_bits(before & changed));
            unsigned steps = subset & changed;
            do {
#pragma GCC unroll 4
                for (std::size_t i = 0; i < 4; ++i) {
                    const std::size_t index = highest_bit(steps | 1);
                    end += put_label(end, leaf[index]) & -Word{steps != 0};
                    steps &= (1U << index) - 1;
                }
            } while (steps != 0);
            end = put_exactly(end, clique_token);
            before = subset;
        }
        return end;
    }

    void finish(Block& block) override {
        block.first_path = first_path_;
        block.last_path.assign(path_.data(), path_.data() + path_size_);
        extend(block.last_path, last_leaf_, last_subset_);
        depth_ = 0;
    }

    static void extend(std::vector<Vertex>& path, Vertices leaf, unsigned subset) {
        for_each_step(leaf, subset, [&](Vertex vertex) { path.push_back(vertex); });
    }

    const SpelledLabels& labels_;
    std::span<const Word> packed_;
    std::vector<Vertex> first_path_;
    std::vector<Vertex> path_;
    std::array<Vertex, leaf_size> last_leaf_{};
    std::size_t path_size_ = 0;
    std::size_t depth_ = 0;
    unsigned last_subset_ = 0;
};

class TreeOutput final : public Output {
   public:
    explicit TreeOutput(std::shared_ptr<const SpelledLabels> labels)
        : labels_(std::move(labels)), packed_(packed_labels(*labels_)) {}

    std::unique_ptr<Sink> make_sink() override {
        return std::make_unique<TreeSink>(*labels_, packed_);
    }

    // A block starts at the root. Skipping the steps that it shares with the block before makes
    // the bytes independent of where blocks were cut.
    void join(const Block& block, ByteBuffer& out) override {
        std::size_t shared = 0;
        std::size_t skipped = 0;
        while (shared < std::min(path_.size(), block.first_path.size()) &&
               path_[shared] == block.first_path[shared]) {
            skipped += (*labels_)[path_[shared++]].size();
        }
        append_backs(out, path_.size() - shared);
        out.append(block.view().substr(skipped));
        path_ = block.last_path;
        line_is_open_ = !block.view().ends_with('\n');
    }

    std::vector<Vertex> path() const override { return path_; }
    void resume(std::uint64_t /*cliques*/, Vertices path) override {
        path_.assign(path.begin(), path.end());
    }

    void close(bool finished, ByteBuffer& out) override {
        if (finished) {
            append_last_line(out, path_.size());
        } else if (path_.empty() && labels_->size() > 0) {
            // An empty stream reads as a finished one, so step below the root.
            out.append((*labels_)[0]);
            out.append("\n");
        } else if (line_is_open_) {
            out.append("\n");
        }
    }

   private:
    std::shared_ptr<const SpelledLabels> labels_;
    std::vector<Word> packed_;
    std::vector<Vertex> path_;
    bool line_is_open_ = false;
};

}  // namespace

std::shared_ptr<Output> tree_output(std::shared_ptr<const SpelledLabels> labels) {
    return std::make_shared<TreeOutput>(std::move(labels));
}

}  // namespace cliquetool
