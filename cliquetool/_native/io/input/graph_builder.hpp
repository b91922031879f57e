#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/input/label_table.hpp"
#include "io/input/weights.hpp"

namespace cliquetool {

struct BuiltGraph {
    Graph graph;
    Labels labels;
    std::size_t loops = 0;
    std::size_t repeats = 0;
    std::vector<Edge> first_edges;  // up to three, as they came, without loops and repeats
    // The edges as they came, if any had a weight that was remembered. A missing one is NaN.
    Array<Edge> edges;
    Array<double> weights;
};

// Collects vertices and edges in any order, and numbers the vertices in label order.
class GraphBuilder {
   public:
    // For formats whose edges are pairs of labels.
    void add_vertex(std::string_view label) { key_of(label); }
    void add_edge(std::string_view from, std::string_view to, std::string_view weight,
                  std::size_t line);
    void add_short_integer_edge(std::uint32_t from, std::uint32_t to) {
        edges_.push_back({.from = small_integer(from), .to = small_integer(to)});
    }

    void add_integer_vertex(std::int64_t label) {
        if (is_small(label)) {
            small_integer(static_cast<Key>(label));
        } else {
            add_vertex(std::to_string(label));
        }
    }
    void add_integer_edge(std::int64_t from, std::int64_t to) {
        if (is_small(from) && is_small(to)) {
            add_short_integer_edge(static_cast<Key>(from), static_cast<Key>(to));
        } else {
            add_edge(std::to_string(from), std::to_string(to), "", 0);
        }
    }

    // For formats whose edges are pairs of places in a list of vertices. Afterwards, one of
    // the functions below says what the list is.
    void link(Vertex from, Vertex to) {
        edges_.push_back({.from = from, .to = to});
        if (weights.last) weigh_last({&*weights.last, 1});
    }
    void link(Vertex from, Vertex to, std::string_view weight, std::size_t line) {
        if (weights.keeps(weight, line)) link(from, to);
    }
    void number_places(std::size_t first, std::size_t count);
    void name_places(const std::vector<std::string>& from, const std::vector<std::string>& to);
    // As `number_places`, but these `places`, which ascend, have `names` instead.
    void name_some_places(std::size_t first, std::size_t count, const std::vector<Vertex>& places,
                          const std::vector<std::string>& names);

    // Gives the last so many edges these weights.
    void weigh_last(std::span<const double> values);

    // With loops, repeats, and those that the weight filter dropped.
    std::size_t edge_count() const { return edges_.size() + weights.dropped; }

    WeightFilter weights;

    // Leaves the builder empty.
    BuiltGraph build();

   private:
    // A label's number until `build`. A small integer stands for itself, which saves hashing.
    using Key = Vertex;
    static constexpr Key small_limit = 1 << 26;

    // An end of an edge whose label is yet to be looked up.
    struct Waiting {
        Word hash;
        std::size_t edge;
        Key Edge::* end;
    };

    static bool is_small(std::int64_t value) {
        return value >= 0 && std::cmp_less(value, small_limit);
    }
    Key small_integer(std::uint32_t value) {
        if (value / word_bits >= small_seen_.size()) small_seen_.resize(2 * words_for(value + 1));
        set_bit(small_seen_.data(), value);
        return value;
    }
    std::optional<Key> small_key(std::string_view label);
    Key table_key(std::string_view label, Word hash);
    Key key_of(std::string_view label);
    void set_end(Key Edge::* end, std::string_view label);
    void look_up_waiting();
    Array<Vertex> sort_labels(Labels& labels);
    void replace_keys(Labels& labels);

    std::vector<Word> small_seen_;
    LabelTable table_;  // key `small_limit + i` is its label i
    std::vector<Waiting> waiting_;
    Strings waiting_labels_;
    std::optional<Labels> numbers_;
    Array<Edge> edges_;
    Array<double> edge_weights_;  // up to the last edge that has one
};

}  // namespace cliquetool
