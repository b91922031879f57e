#pragma once

#include "maximal/neighbourhood.hpp"
#include "maximum/size_search.hpp"

namespace cliquetool {

// Asks the maximum solver whether some candidates hold a clique of a given size. The answer is
// exact, so what this thread has asked before changes only its speed.
class SizeTest {
   public:
    SizeTest(const Neighbourhood& matrix, const WorkerContext& worker);

    // The matrix has other columns now.
    void forget() { witness_.clear(); }
    bool has_clique(const Word* candidates, std::size_t size);

   private:
    bool has_greedy_clique(const Word* candidates, std::size_t size);
    void cut_out(const Word* candidates);

    const Neighbourhood& matrix_;
    Incumbent best_{0};
    SizeSearch search_;
    std::vector<Word> witness_;  // the last clique that was found
    std::vector<Word> left_;
    std::vector<Vertex> columns_;
    ColumnPicker picker_;
    ComplementMatrix part_;
};

}  // namespace cliquetool
