#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "runtime/collector.hpp"

namespace cliquetool {

// Lists the sets that a tree of choices stands for: `Choice` and `Shape` in ties.py. It asks for
// the choices of a shape when it first needs them. All sets must have one size.
class ChoiceWalk {
   public:
    // A shape, and the numbers that its vertices have in the shape above it.
    using Copy = std::pair<std::size_t, std::vector<Vertex>>;
    using Choice = std::pair<std::vector<Vertex>, std::vector<Copy>>;

    // The whole graph is shape 0.
    ChoiceWalk(std::size_t vertex_count, std::size_t set_size);

    // Goes on until it lacks choices, or has worked for a moment. False once it has ended.
    bool advance(Collector& collector);

    // If it lacks choices: how many components are open above that one, and its shape.
    std::optional<std::pair<std::size_t, std::size_t>> wanted() const;
    // Each answers `wanted`: with all choices, or with the next sets that a `Recorder` has written.
    void add_choices(const std::vector<Choice>& choices);
    void add_sets(std::string_view recorded, bool are_last);

   private:
    struct Choices {
        VertexLists taken;
        std::vector<std::vector<Copy>> components;  // none at all for recorded sets
        bool are_last = true;

        std::size_t size() const { return taken.starts.size() - 1; }
    };
    // A component of which a set is still to be chosen. They form linked lists.
    struct Waiting {
        std::size_t shape;
        std::size_t first_number;  // in `numbers_`
        std::size_t next;          // in `waiting_`, where 0 ends the list
    };
    // A component whose choices are being tried.
    struct Frame {
        Waiting component;
        std::shared_ptr<const Choices> choices;
        std::size_t next_choice;
        // What was in use when it was opened.
        std::size_t members;
        std::size_t numbers;
        std::size_t waiting;
    };

    void open(Waiting component, std::size_t members);
    void give(std::shared_ptr<const Choices> choices);
    bool choose_next();

    std::vector<Vertex> members_;
    std::size_t kept_ = 0;  // members that are as in the last set
    std::vector<Vertex> numbers_;
    std::vector<Waiting> waiting_ = std::vector<Waiting>(1);
    std::vector<Frame> frames_;
    std::vector<std::shared_ptr<const Choices>> known_;  // by shape
};

}  // namespace cliquetool
