// Tomita's Numbering, which is greedy colouring from 1, and the orders that go with it.
#pragma once

#include <vector>

#include "published/maximum/context.hpp"

namespace cliquetool {

struct Numbered {
    Vertex vertex;
    Vertex number;
};

// In ascending order of the numbers.
using NumberedList = std::vector<Numbered>;

class Numbering {
   public:
    explicit Numbering(const Context& context) : context_(context) {}

    // Numbers `vertices` in order, after those that are `settled`. One whose number would be above
    // `threshold` is first offered to Re-NUMBER.
    NumberedList number(const List& vertices, std::size_t threshold = 0,
                        const NumberedList& settled = {});

    // Each vertex has the least degree among those up to it. Ties go to the least sum of the
    // neighbours' degrees. `regular` is how many come first, unsorted since their degrees are
    // equal.
    List minimum_degree_last(const List& vertices, std::size_t& regular) const;

   private:
    static constexpr Vertex no_sample = ~Vertex{0};

    std::size_t first_fit(Vertex vertex, std::size_t from, std::size_t end) const;
    void put(Vertex vertex, std::size_t index);
    bool renumber(Vertex vertex, std::size_t threshold);
    std::vector<List> local_neighbours(const List& vertices) const;

    const Context& context_;
    std::vector<List> classes_;
    // One member of each class in use. In a dense graph, it mostly rules its class out.
    List samples_;
};

}  // namespace cliquetool
