// The outputs that take each clique as a sorted list of its members: `csv`, and numbers for Python.
#include "core/bits.hpp"
#include "io/output/csv.hpp"
#include "io/output/formats.hpp"

namespace cliquetool {
namespace {

class MemberSink : public Sink {
   protected:
    virtual void write_clique(Vertices members) = 0;

   private:
    void write(const Batch& batch, std::size_t /*kept*/) final {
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

class NumberSink final : public MemberSink {
    void write_clique(Vertices members) override {
        const auto size = static_cast<Vertex>(members.size());
        out.append({reinterpret_cast<const char*>(&size), sizeof size});
        out.append({reinterpret_cast<const char*>(members.data()), members.size_bytes()});
    }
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
