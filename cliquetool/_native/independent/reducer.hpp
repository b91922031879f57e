#pragma once

#include "core/interrupt_check.hpp"
#include "independent/confinement.hpp"
#include "independent/struction.hpp"

namespace cliquetool {

struct ReductionRules {
    bool structions = false;
    std::int64_t most_added_edges = 0;  // by one struction
    bool unconfined = false;
    bool outweighed = false;  // the only one that keeps every best set
};

// What turns an independent set of the reduced graph into one of the original.
class Folds {
   public:
    void begin(Vertex centre) { folds_.push_back({.centre = centre, .first = members_.size()}); }
    // The new vertex `choice` stands for `member`, among others.
    void add(Vertex choice, Vertex member) { members_.push_back({.from = choice, .to = member}); }
    // `is_chosen` is by vertex.
    void undo(std::vector<std::uint8_t>& is_chosen) const;

   private:
    struct Fold {
        Vertex centre;  // it is taken if no choice is
        std::size_t first;
    };

    std::vector<Fold> folds_;
    std::vector<Edge> members_;
};

// Shrinks a graph so that its best independent set weighs `offset` less, and can be rebuilt. An
// interrupt leaves it in a sound state.
class Reducer {
   public:
    Reducer(const Graph& graph, std::vector<Weight> weights);

    // Each ignores vertices that have gone.
    void include(Vertices vertices);
    void exclude(Vertices vertices);

    // One pass over all vertices, which follows up each change. Returns how many it has removed.
    std::size_t apply(const ReductionRules& rules);

    std::size_t vertex_count() const { return graph_.vertex_count(); }
    Weight offset() const { return offset_; }

    // What is left: as one graph, or as its components by ascending size.
    Component remainder();
    std::vector<Component> components();
    // A quick bound on what is left, from a matching.
    Weight rough_bound();

    // From an independent set of what is left, which is first made maximal. The result ascends.
    std::vector<Vertex> lift(Vertices chosen);

   private:
    void remove(Vertex vertex);
    void review(Vertex vertex);
    bool is_dispensable(Vertex vertex, const ReductionRules& rules);
    bool try_struction(Vertex centre, std::int64_t most_added);
    Component cut_out(std::vector<Vertex> vertices);

    std::size_t original_count_;
    DynamicGraph graph_;
    std::vector<Weight> weights_;
    bool has_spare_bits_;  // for sums of weights that structions have copied
    Weight offset_ = 0;
    Folds folds_;

    // The vertices that wait for each rule, from the cheapest on.
    VertexQueue low_degree_;
    VertexQueue to_confine_;
    VertexQueue to_fold_;
    Struction struction_;
    Confinement confinement_;
    Array<Vertex> number_;  // by vertex, in its component
    InterruptCheck interrupts_;
};

}  // namespace cliquetool
