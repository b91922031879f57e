#include "runtime/tally.hpp"

#include "core/bits.hpp"

namespace cliquetool {
namespace {

using Counts = std::vector<std::uint64_t>;
using SparseCounts = std::unordered_map<std::uint64_t, std::uint64_t>;

template <class Part, void (*Count)(const Batch&, Part&)>
struct CountingSink : Sink {
    explicit CountingSink(Part& own) : part(own) {}
    void write(const Batch& batch, std::size_t /*kept*/) override { Count(batch, part); }
    Part& part;
};

void count_sizes(const Batch& batch, Counts& counts) {
    const std::size_t depth = batch.path.size();
    // The surplus keeps two threads' counts off one cache line.
    if (counts.size() <= depth + leaf_size) counts.resize(depth + (4 * leaf_size));
    for (const Word subset : batch.subsets) ++counts[depth + count_bits(subset)];
}

void count_vertices(const Batch& batch, Counts& counts) {
    for (const Vertex vertex : batch.path) counts[vertex] += batch.subsets.size();
    for (const Word subset : batch.subsets) {
        for_each_bit(subset, [&](std::size_t i) { ++counts[batch.leaf[i]]; });
    }
}

void keep_largest(const Batch& batch, Counts& sizes) {
    std::uint64_t largest = 0;
    for (const Word subset : batch.subsets) {
        const std::uint64_t size = batch.path.size() + count_bits(subset);
        largest = std::max(largest, size);
        for_each_bit(subset, [&](std::size_t i) {
            sizes[batch.leaf[i]] = std::max(sizes[batch.leaf[i]], size);
        });
    }
    for (const Vertex vertex : batch.path) sizes[vertex] = std::max(sizes[vertex], largest);
}

template <Detail Key, void (*Count)(const Batch&, Counts&)>
struct BulkSink final : CountingSink<Counts, Count> {
    BulkSink(Counts& own, KeyedCounts& own_large)
        : CountingSink<Counts, Count>(own), large(own_large) {}

    Detail detail() const override { return Key; }
    void add_count(std::size_t key, std::uint64_t count) override {
        Counts& counts = this->part;
        if (counts.size() <= key) counts.resize(key + (4 * leaf_size));
        counts[key] += count;
        if (counts[key] >> 62 != 0) large.emplace_back(key, std::exchange(counts[key], 0));
    }

    KeyedCounts& large;
};

std::uint64_t family_key(std::uint64_t vertex, std::size_t fixed, std::size_t optional) {
    return (((vertex << family_field_bits) | fixed) << family_field_bits) | optional;
}

void count_families(const Batch& batch, SparseCounts& counts) {
    counts[family_key(0, batch.path.size(), batch.optional.size())] += batch.times;
}

void count_families_of_vertices(const Batch& batch, SparseCounts& counts) {
    const std::size_t fixed = batch.path.size();
    const std::size_t optional = batch.optional.size();
    for (const Vertex vertex : batch.path) ++counts[family_key(vertex, fixed, optional)];
    for (const Vertex vertex : batch.optional)
        ++counts[family_key(vertex, fixed + 1, optional - 1)];
}

}  // namespace

std::unique_ptr<Sink> Tally::make_sink() {
    switch (by_) {
        case TallyBy::size:
            return std::make_unique<BulkSink<Detail::counts_by_size, count_sizes>>(
                dense_parts_.emplace_back(), large_counts_.emplace_back());
        case TallyBy::vertex:
            return std::make_unique<BulkSink<Detail::counts_by_vertex, count_vertices>>(
                dense_parts_.emplace_back(vertex_count_), large_counts_.emplace_back());
        case TallyBy::largest:
            return std::make_unique<CountingSink<Counts, keep_largest>>(
                dense_parts_.emplace_back(vertex_count_));
        case TallyBy::family:
            return std::make_unique<CountingSink<SparseCounts, count_families>>(
                sparse_parts_.emplace_back());
        case TallyBy::family_and_vertex:
            return std::make_unique<CountingSink<SparseCounts, count_families_of_vertices>>(
                sparse_parts_.emplace_back());
        default:
            return nullptr;
    }
}

KeyedCounts Tally::take_counts() {
    KeyedCounts found;
    for (KeyedCounts& large : large_counts_) {
        found.insert(found.end(), large.begin(), large.end());
        large.clear();
    }
    for (Counts& part : dense_parts_) {
        for (std::size_t key = 0; key < part.size(); ++key) {
            if (part[key] != 0) found.emplace_back(key, std::exchange(part[key], 0));
        }
    }
    for (SparseCounts& part : sparse_parts_) {
        found.insert(found.end(), part.begin(), part.end());
        part.clear();
    }
    return found;
}

}  // namespace cliquetool
