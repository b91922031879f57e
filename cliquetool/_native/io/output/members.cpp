// The outputs that take each clique as a sorted list of its members: `csv`, and numbers for Python.
#include <limits>

#include "core/bits.hpp"
#include "io/output/csv.hpp"
#include "io/output/formats.hpp"

namespace cliquetool {
namespace {

class MemberSink : public Sink {
   protected:
    virtual void write_clique(Vertices members) = 0;

    void write(const Batch& batch, std::size_t /*kept*/) override {
        if (batch.subsets.empty()) return;
        sorted_path_.assign(batch.path.begin(), batch.path.end());
        std::ranges::sort(sorted_path_);
        members_.resize(batch.path.size() + leaf_size);
        for (const Word subset : batch.subsets) {
            std::array<Vertex, leaf_size> added{};
            std::size_t count = 0;
            for_each_bit(subset, [&](std::size_t i) { added[count++] = batch.leaf[i]; });
            std::ranges::merge(sorted_path_, std::span(added).first(count), members_.begin());
            write_clique({members_.data(), batch.path.size() + count});
        }
    }

   private:
    std::vector<Vertex> sorted_path_;
    std::vector<Vertex> members_;
};

class CsvSink final : public MemberSink {
   public:
    CsvSink(const SpelledLabels& labels, std::uint64_t& number)
        : labels_(labels), number_(number) {}

   private:
    void write_clique(Vertices members) override {
        const CsvRows rows(++number_, members.size());
        for (const Vertex member : members) rows.append(labels_[member], out);
    }

    const SpelledLabels& labels_;
    std::uint64_t& number_;
};

class CsvOutput final : public Output {
   public:
    explicit CsvOutput(std::shared_ptr<const SpelledLabels> labels) : labels_(std::move(labels)) {}

    std::unique_ptr<Sink> make_sink() override {
        return std::make_unique<CsvSink>(*labels_, number_);
    }
    bool serial() const override { return true; }  // the rows are numbered
    void open(ByteBuffer& out) override { out.append(csv_header); }
    void resume(std::uint64_t cliques, Vertices /*path*/) override { number_ = cliques; }

   private:
    std::shared_ptr<const SpelledLabels> labels_;
    std::uint64_t number_ = 0;
};

// A few vertices in ascending order, in registers, and `none` after them.
template <std::size_t Registers>
struct SortedVertices {
    using Lanes = std::int32_t __attribute__((vector_size(32)));
    static constexpr std::size_t capacity = 8 * Registers;
    static constexpr std::int32_t none = std::numeric_limits<std::int32_t>::max();

    // Each place keeps its own, or takes the new vertex or the one before, whichever is between.
    void insert(std::int32_t vertex) {
        Lanes before{};
        for (Lanes& own : lanes) {
            const Lanes moved = __builtin_shufflevector(before, own, 7, 8, 9, 10, 11, 12, 13, 14);
            const Lanes larger = moved > vertex ? moved : vertex;
            before = own;
            own = own < larger ? own : larger;
        }
    }

    std::array<Lanes, Registers> lanes;
};

// Writes the size of each clique, and then its members.
class NumberSink final : public MemberSink {
   public:
    NumberSink() { paths_[0].lanes.fill(Sorted::Lanes{} + Sorted::none); }

   private:
    using Sorted = SortedVertices<2>;

    void write(const Batch& batch, std::size_t kept) override {
        const std::size_t depth = batch.path.size();
        std::size_t most_added = 0;
        for (const Word subset : batch.subsets)
            most_added = std::max(most_added, count_bits(subset));
        sorted_depth_ = std::min(sorted_depth_, kept);
        if (depth + most_added > Sorted::capacity) {
            MemberSink::write(batch, kept);
            return;
        }
        for (Sorted path = paths_[sorted_depth_]; sorted_depth_ < depth;) {
            path.insert(static_cast<std::int32_t>(batch.path[sorted_depth_]));
            paths_[++sorted_depth_] = path;
        }
        if (depth + most_added <= SortedVertices<1>::capacity) {
            const SortedVertices<1> path{{paths_[depth].lanes[0]}};
            write_short(batch, path, batch.leaf.empty() ? 0 : std::max<std::size_t>(3, most_added));
        } else {
            write_short(batch, paths_[depth], most_added);
        }
    }

    // Every subset takes the same number of steps, since no predictor can guess its size.
    template <class Members>
    void write_short(const Batch& batch, const Members& path, std::size_t steps) {
        char* end = out.room(batch.subsets.size() * (sizeof(Vertex) + sizeof path));
        for (Word subset : batch.subsets) {
            const auto size = static_cast<Vertex>(batch.path.size() + count_bits(subset));
            Members members = path;
            for (std::size_t step = 0; step < steps; ++step, subset = without_lowest(subset)) {
                const Vertex vertex = batch.leaf[lowest_bit(subset) % leaf_size];
                members.insert(static_cast<std::int32_t>(vertex | -Vertex{subset == 0} >> 1));
            }
            std::memcpy(end, &size, sizeof size);
            std::memcpy(end + sizeof size, &members, sizeof members);
            end += (1 + size) * sizeof(Vertex);
        }
        out.commit(end);
    }

    void write_clique(Vertices members) override {
        const auto size = static_cast<Vertex>(members.size());
        out.append({reinterpret_cast<const char*>(&size), sizeof size});
        out.append({reinterpret_cast<const char*>(members.data()), members.size_bytes()});
    }

    std::array<Sorted, Sorted::capacity + 1> paths_{};  // by depth
    std::size_t sorted_depth_ = 0;
};

class NumberOutput final : public Output {
   public:
    std::unique_ptr<Sink> make_sink() override { return std::make_unique<NumberSink>(); }
};

}  // namespace

std::shared_ptr<Output> csv_output(std::shared_ptr<const SpelledLabels> labels) {
    return std::make_shared<CsvOutput>(std::move(labels));
}

std::shared_ptr<Output> number_output() { return std::make_shared<NumberOutput>(); }

}  // namespace cliquetool
