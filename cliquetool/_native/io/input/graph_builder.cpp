#include "io/input/graph_builder.hpp"

#include <algorithm>
#include <utility>

#include "core/input_error.hpp"
#include "core/interrupt_check.hpp"

namespace cliquetool {
namespace {

constexpr std::size_t lookups_at_once = 128;

void check_vertex_count(std::size_t count) {
    if (count > max_vertices) {
        throw InputError("more than the limit of " + std::to_string(max_vertices) + " vertices");
    }
}

std::vector<Edge> first_edges(std::span<const Edge> edges) {
    std::vector<Edge> first;
    for (const Edge& edge : edges) {
        const auto is_same = [&](const Edge& other) {
            return std::minmax(edge.from, edge.to) == std::minmax(other.from, other.to);
        };
        if (edge.from != edge.to && std::ranges::none_of(first, is_same)) first.push_back(edge);
        if (first.size() == 3) break;
    }
    return first;
}

}  // namespace

std::optional<GraphBuilder::Key> GraphBuilder::small_key(std::string_view label) {
    const std::optional<std::int64_t> value = integer_label(label);
    if (!value || !is_small(*value)) return std::nullopt;
    return small_integer(static_cast<std::uint32_t>(*value));
}

GraphBuilder::Key GraphBuilder::table_key(std::string_view label, Word hash) {
    if (label.size() > max_label_bytes) throw InputError("a label is over the limit of 1 MB");
    const Vertex number = table_.number(label, hash);
    check_vertex_count(table_.size());
    return small_limit + number;
}

GraphBuilder::Key GraphBuilder::key_of(std::string_view label) {
    const std::optional<Key> small = small_key(label);
    return small ? *small : table_key(label, LabelTable::hash(label));
}

void GraphBuilder::add_edge(std::string_view from, std::string_view to, std::string_view weight,
                            std::size_t line) {
    if (!weights.keeps(weight, line)) {
        add_vertex(from);
        add_vertex(to);
        return;
    }
    link(0, 0);
    set_end(&Edge::from, from);
    set_end(&Edge::to, to);
    if (waiting_.size() >= lookups_at_once) look_up_waiting();
}

void GraphBuilder::weigh_last(std::span<const double> values) {
    if (values.size() > edges_.size()) throw std::out_of_range("no such edge");
    edge_weights_.resize(edges_.size() - values.size(), std::nan(""));
    edge_weights_.insert(edge_weights_.end(), values.begin(), values.end());
    weights.last.reset();
}

void GraphBuilder::set_end(Key Edge::* end, std::string_view label) {
    if (const std::optional<Key> small = small_key(label)) {
        edges_.back().*end = *small;
        return;
    }
    const Word hash = LabelTable::hash(label);
    waiting_.push_back({.hash = hash, .edge = edges_.size() - 1, .end = end});
    waiting_labels_.push_back(label);
}

// Each pass asks for what the next will read. Misses overlap only if they come close together.
void GraphBuilder::look_up_waiting() {
    for (const Waiting& each : waiting_) __builtin_prefetch(table_.bucket_for(each.hash));
    for (const Waiting& each : waiting_) {
        const char* const record = table_.likely_record(each.hash);
        __builtin_prefetch(record);
        __builtin_prefetch(record + 31);
    }
    for (std::size_t i = 0; i < waiting_.size(); ++i) {
        const auto [hash, edge, end] = waiting_[i];
        edges_[edge].*end = table_key(waiting_labels_[i], hash);
    }
    waiting_.clear();
    waiting_labels_.bytes.clear();
    waiting_labels_.starts.resize(1);
}

void GraphBuilder::number_places(std::size_t first, std::size_t count) {
    check_vertex_count(count);
    InterruptCheck interrupts;
    std::vector<std::int64_t>& integers = numbers_.emplace().integers;
    integers.reserve(count);
    for (std::size_t place = 0; place < count; ++place) {
        integers.push_back(static_cast<std::int64_t>(first + place));
        interrupts.tick();
    }
}

void GraphBuilder::name_places(const std::vector<std::string>& from,
                               const std::vector<std::string>& to) {
    for (const auto& [names, end] : {std::pair(&from, &Edge::from), std::pair(&to, &Edge::to)}) {
        std::vector<Key> keys;
        keys.reserve(names->size());
        for (const std::string& name : *names) keys.push_back(key_of(name));
        for (Edge& edge : edges_) edge.*end = keys.at(edge.*end);
    }
}

void GraphBuilder::name_some_places(std::size_t first, std::size_t count,
                                    const std::vector<Vertex>& places,
                                    const std::vector<std::string>& names) {
    check_vertex_count(count);
    Array<Key> keys(count);
    std::size_t named = 0;
    InterruptCheck().for_each_index(count, [&](std::size_t place) {
        const std::size_t number = first + place;
        if (named < places.size() && places[named] == place) {
            keys[place] = key_of(names.at(named++));
        } else {
            keys[place] = number < small_limit ? small_integer(static_cast<Key>(number))
                                               : key_of(std::to_string(number));
        }
    });
    for (Edge& edge : edges_) edge = {.from = keys.at(edge.from), .to = keys.at(edge.to)};
}

// Fills `labels`, and returns the vertex of each label in the table. Negative integers come before
// the small ones, and large integers and text after them.
Array<Vertex> GraphBuilder::sort_labels(Labels& labels) {
    InterruptCheck interrupts;
    const std::size_t small_count = count_bits(small_seen_.data(), small_seen_.size());
    check_vertex_count(small_count + table_.size());
    const Array<LabelTable::Entry> sorted = table_.sorted();
    Array<Vertex> vertex_of(sorted.size());
    const auto append = [&](const LabelTable::Entry& entry) {
        vertex_of[table_.number_at(entry.record)] = static_cast<Vertex>(labels.size());
        if (entry.key < first_text_key) {
            labels.integers.push_back(entry.key);
        } else {
            labels.texts.push_back(table_.label_at(entry.record));
        }
        interrupts.tick();
    };
    if (!sorted.empty() && sorted.back().key >= first_text_key) {
        labels.texts.bytes.reserve(table_.label_bytes());
        labels.texts.starts.reserve(sorted.size() + 1);
    }
    auto next = sorted.begin();
    for (; next != sorted.end() && next->key < 0; ++next) append(*next);
    labels.integers.reserve(labels.size() + small_count);
    for_each_bit(small_seen_.data(), small_seen_.size(), [&](std::size_t value) {
        labels.integers.push_back(static_cast<std::int64_t>(value));
        interrupts.tick();
    });
    std::for_each(next, sorted.end(), append);
    return vertex_of;
}

void GraphBuilder::replace_keys(Labels& labels) {
    InterruptCheck interrupts;
    look_up_waiting();
    const Array<Vertex> vertex_of_number = sort_labels(labels);
    const std::vector<std::int64_t>& integers = labels.integers;
    auto before = static_cast<Vertex>(std::ranges::lower_bound(integers, 0) - integers.begin());
    std::vector<Vertex> vertices_before_word;
    vertices_before_word.reserve(small_seen_.size());
    for (const Word word : small_seen_) {
        vertices_before_word.push_back(before);
        before += static_cast<Vertex>(count_bits(word));
    }
    const auto vertex_of = [&](Key key) {
        if (key >= small_limit) return vertex_of_number[key - small_limit];
        const Word smaller = small_seen_[key / word_bits] & (bit(key) - 1);
        return static_cast<Vertex>(vertices_before_word[key / word_bits] + count_bits(smaller));
    };
    for (Edge& edge : edges_) {
        edge = {.from = vertex_of(edge.from), .to = vertex_of(edge.to)};
        interrupts.tick();
    }
}

BuiltGraph GraphBuilder::build() {
    BuiltGraph built;
    if (numbers_) {
        built.labels = std::move(*numbers_);
    } else {
        replace_keys(built.labels);
    }
    for (const Edge& edge : edges_) built.loops += edge.from == edge.to ? 1 : 0;
    const std::size_t rows = edges_.size();
    built.first_edges = first_edges(edges_);
    if (!edge_weights_.empty()) {
        weigh_last({});
        built.edges = edges_;
        built.weights = std::move(edge_weights_);
    }
    Array<Edge> edges = std::move(edges_);
    *this = GraphBuilder();
    built.graph = Graph::from_edges(built.labels.size(), std::move(edges));
    built.repeats = rows - built.loops - built.graph.edge_count();
    return built;
}

}  // namespace cliquetool
