// The formats with one clique a line: `lines` and `jsonl`.
#include "core/bits.hpp"
#include "output/output.hpp"
#include "output/sorted_line.hpp"

namespace cliquetool {
namespace {

std::uint32_t bytes_below(Vertex vertex, Vertices path, const std::uint32_t* lengths) {
    std::uint32_t total = 0;
    for (std::size_t i = 0; i < path.size(); ++i) total += lengths[i] & -Vertex{path[i] < vertex};
    return total;
}

struct VertexPath {
    Vertices vertices;
    const SpelledLabels* labels;

    std::string_view text(std::size_t depth) const { return (*labels)[vertices[depth]]; }
    bool less(std::size_t a, std::size_t b) const { return vertices[a] < vertices[b]; }
    std::size_t bytes_before(std::size_t depth, const std::uint32_t* lengths) const {
        return bytes_below(vertices[depth], vertices.first(depth), lengths);
    }
};

class LineSink final : public Sink {
   public:
    explicit LineSink(const SpelledLabels& labels) : labels_(labels) {}

   private:
    void write(const Batch& batch, std::size_t kept) override {
        line_.follow(VertexPath{.vertices = batch.path, .labels = &labels_}, kept,
                     batch.path.size());
        const std::string_view common = line_.text();

        // Where each vertex of the leaf belongs in the line of the path.
        std::array<std::uint32_t, leaf_size> offsets{};
        if (!batch.leaf.empty()) {
            const std::uint32_t* const lengths = line_.lengths();
            for (std::size_t depth = 0; depth < batch.path.size(); ++depth) {
                for (std::size_t i = 0; i < leaf_size; ++i) {
                    offsets[i] += lengths[depth] & -Vertex{batch.path[depth] < batch.leaf[i]};
                }
            }
        }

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
