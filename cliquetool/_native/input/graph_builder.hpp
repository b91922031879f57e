#pragma once

#include <string_view>
#include <vector>

#include "core/graph.hpp"
#include "core/labels.hpp"
#include "input/weights.hpp"

namespace cliquetool {

struct BuiltGraph {
    Graph graph;
    Labels labels;
    std::size_t loops = 0;
    std::size_t repeats = 0;
};

// Collects labelled vertices and edges in any order, and numbers the vertices in label order.
class GraphBuilder {
   public:
    // A label's number until `build`. A small integer stands for itself, which saves hashing.
    using Key = Vertex;

    Key small_integer(std::uint32_t value) {
        if (value / word_bits >= small_seen_.size()) small_seen_.resize(2 * words_for(value + 1));
        set_bit(small_seen_.data(), value);
        return value;
    }
    Key integer(std::uint32_t value) {
        return value < small_limit ? small_integer(value) : intern(std::to_string(value));
    }
    Key label(std::string_view text);

    void add_edge(Key from, Key to) { edges_.push_back({.from = from, .to = to}); }
    // The weight is a number or its text.
    template <class Weight>
    void add_edge(Key from, Key to, Weight weight, std::size_t line) {
        if (weights.keeps(weight, line)) add_edge(from, to);
    }
    // With loops, repeats, and those that were too light.
    std::size_t edge_count() const { return edges_.size() + weights.dropped; }

    WeightFilter weights;

    // Leaves the builder empty.
    BuiltGraph build();

   private:
    static constexpr Key small_limit = 1 << 26;

    struct Bucket {
        std::uint32_t hash = 0;
        Key key = 0;  // 0 if empty
    };

    Key intern(std::string_view text);
    void grow_table();
    std::vector<Vertex> sort_interned(Labels& labels, std::size_t small_count) const;

    std::vector<Word> small_seen_;
    Strings interned_;  // key `small_limit + i` is string i
    std::vector<Bucket> table_;
    Array<Edge> edges_;
};

}  // namespace cliquetool
