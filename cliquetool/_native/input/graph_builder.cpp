#include "input/graph_builder.hpp"

#include <functional>
#include <utility>

#include "core/heartbeat.hpp"
#include "core/input_error.hpp"

namespace cliquetool {
namespace {

void check_vertex_count(std::size_t count) {
    if (count > max_vertices) {
        throw InputError("more than the limit of " + std::to_string(max_vertices) + " vertices");
    }
}

}  // namespace

GraphBuilder::Key GraphBuilder::label(std::string_view text) {
    const std::optional<std::int64_t> value = integer_label(text);
    if (value && *value >= 0 && std::cmp_less(*value, small_limit)) {
        return small_integer(static_cast<std::uint32_t>(*value));
    }
    return intern(text);
}

GraphBuilder::Key GraphBuilder::intern(std::string_view text) {
    if (2 * interned_.size() >= table_.size()) grow_table();
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>{}(text));
    for (std::size_t place = hash;; ++place) {
        Bucket& bucket = table_[place & (table_.size() - 1)];
        if (bucket.key == 0) {
            check_vertex_count(interned_.size() + 1);
            bucket = {.hash = hash, .key = static_cast<Key>(small_limit + interned_.size())};
            interned_.push_back(text);
            return bucket.key;
        }
        if (bucket.hash == hash && interned_[bucket.key - small_limit] == text) return bucket.key;
    }
}

void GraphBuilder::grow_table() {
    Heartbeat heartbeat;
    std::vector<Bucket> larger(std::max<std::size_t>(1024, 2 * table_.size()));
    for (const Bucket& bucket : table_) {
        if (bucket.key == 0) continue;
        std::size_t place = bucket.hash;
        while (larger[place & (larger.size() - 1)].key != 0) ++place;
        larger[place & (larger.size() - 1)] = bucket;
        heartbeat.tick();
    }
    table_ = std::move(larger);
}

// Fills `labels`, and returns the vertex of each interned string. Negative integers come before
// the small ones, and large integers and text after them.
std::vector<Vertex> GraphBuilder::sort_interned(Labels& labels, std::size_t small_count) const {
    Heartbeat heartbeat;
    std::vector<std::pair<std::int64_t, Vertex>> sorted;
    sorted.reserve(interned_.size());
    for (Vertex index = 0; index < interned_.size(); ++index) {
        sorted.emplace_back(order_key(interned_[index]), index);
        heartbeat.tick();
    }
    std::ranges::sort(sorted, [&](const auto& a, const auto& b) {
        heartbeat.tick();
        return a.first != b.first ? a.first < b.first : interned_[a.second] < interned_[b.second];
    });

    std::vector<Vertex> vertex_of(sorted.size());
    const auto append = [&](std::int64_t key, Vertex index) {
        vertex_of[index] = static_cast<Vertex>(labels.size());
        if (key < first_text_key) {
            labels.integers.push_back(key);
        } else {
            labels.texts.push_back(interned_[index]);
        }
        heartbeat.tick();
    };
    auto next = sorted.begin();
    for (; next != sorted.end() && next->first < 0; ++next) append(next->first, next->second);
    labels.integers.reserve(labels.size() + small_count);
    for_each_bit(small_seen_.data(), small_seen_.size(), [&](std::size_t value) {
        labels.integers.push_back(static_cast<std::int64_t>(value));
        heartbeat.tick();
    });
    for (; next != sorted.end(); ++next) append(next->first, next->second);
    return vertex_of;
}

BuiltGraph GraphBuilder::build() {
    Heartbeat heartbeat;
    BuiltGraph built;
    table_ = std::vector<Bucket>();
    const std::size_t small_count = count_bits(small_seen_.data(), small_seen_.size());
    check_vertex_count(small_count + interned_.size());
    const std::vector<Vertex> vertex_of_interned = sort_interned(built.labels, small_count);

    const std::vector<std::int64_t>& integers = built.labels.integers;
    auto before = static_cast<Vertex>(std::ranges::lower_bound(integers, 0) - integers.begin());
    std::vector<Vertex> vertices_before_word;
    vertices_before_word.reserve(small_seen_.size());
    for (const Word word : small_seen_) {
        vertices_before_word.push_back(before);
        before += static_cast<Vertex>(count_bits(word));
    }
    const auto vertex_of = [&](Key key) {
        if (key >= small_limit) return vertex_of_interned[key - small_limit];
        const Word smaller = small_seen_[key / word_bits] & (bit(key) - 1);
        return static_cast<Vertex>(vertices_before_word[key / word_bits] + count_bits(smaller));
    };
    for (Edge& edge : edges_) {
        edge = {.from = vertex_of(edge.from), .to = vertex_of(edge.to)};
        built.loops += edge.from == edge.to ? 1 : 0;
        heartbeat.tick();
    }

    const std::size_t rows = edges_.size();
    Array<Edge> edges = std::move(edges_);
    *this = GraphBuilder();
    built.graph = Graph::from_edges(built.labels.size(), std::move(edges));
    built.repeats = rows - built.loops - built.graph.edge_count();
    return built;
}

}  // namespace cliquetool
