// The formats with one clique a line: `lines` and `jsonl`.
#include "core/bits.hpp"
#include "output/output.hpp"
#include "output/sorted_line.hpp"

namespace cliquetool {
namespace {

struct VertexPath {
    Vertices vertices;
    const SpelledLabels* labels;
    const PathKeys* keys;

    std::string_view text(std::size_t depth) const { return (*labels)[vertices[depth]]; }
    bool less(std::size_t a, std::size_t b) const { return vertices[a] < vertices[b]; }
    std::size_t offset(std::size_t depth) const {
        return keys->place(static_cast<std::int32_t>(vertices[depth]), depth).offset;
    }
};

class LineSink final : public Sink {
   public:
    explicit LineSink(const SpelledLabels& labels) : labels_(labels) {}

   private:
    void write(const Batch& batch, std::size_t kept) override {
        const std::size_t depth = batch.path.size();
        keys_.reserve(depth);
        for (std::size_t i = kept; i < depth; ++i) {
            keys_.set(i, static_cast<std::int32_t>(batch.path[i]), labels_[batch.path[i]].size());
        }
        const VertexPath path{.vertices = batch.path, .labels = &labels_, .keys = &keys_};
        const std::string_view common = line_.follow(path, kept, depth);

        // Where each vertex of the leaf belongs in the line of the path.
        using LeafLanes = std::int32_t __attribute__((vector_size(leaf_size * sizeof(Vertex))));
        LeafLanes places{};
        if (!batch.leaf.empty()) {
            LeafLanes leaf;
            std::memcpy(&leaf, batch.leaf.data(), sizeof leaf);
            for (std::size_t i = 0; i < depth; ++i) {
                places += (leaf > static_cast<std::int32_t>(batch.path[i])) &
                          static_cast<std::int32_t>(keys_.length(i));
            }
        }
        const auto offsets = std::bit_cast<std::array<std::uint32_t, leaf_size>>(places);

        const Format format = labels_.format();
        const std::size_t longest = common.size() + (leaf_size * labels_.longest()) + line_overhead;
        char* end = out.room(batch.subsets.size() * longest);
        for (const Word subset : batch.subsets) {
            std::size_t copied = 0;
            end = open_line(end, format);
            for_each_bit(subset, [&](std::size_t i) {
                end = put<32>(end, {common.data() + copied, offsets[i] - copied});
                end = put(end, labels_[batch.leaf[i]]);
                copied = offsets[i];
            });
            end = put<32>(end, {common.data() + copied, common.size() - copied});
            end = close_line(end, format);
        }
        out.commit(end);
    }

    const SpelledLabels& labels_;
    PathKeys keys_;
    SortedLine line_;
};

class LineOutput final : public Output {
   public:
    explicit LineOutput(std::shared_ptr<const SpelledLabels> labels) : labels_(std::move(labels)) {}

    std::unique_ptr<Sink> make_sink() override { return std::make_unique<LineSink>(*labels_); }

   private:
    std::shared_ptr<const SpelledLabels> labels_;
};

}  // namespace

std::shared_ptr<Output> line_output(std::shared_ptr<const SpelledLabels> labels) {
    return std::make_shared<LineOutput>(std::move(labels));
}

}  // namespace cliquetool
