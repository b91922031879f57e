#pragma once

#include <optional>
#include <vector>

#include "core/column_picker.hpp"
#include "maximal/enumeration_state.hpp"
#include "maximal/narrow.hpp"
#include "maximal/size_test.hpp"
#include "maximal/weight_test.hpp"

namespace cliquetool {

// The search in a neighbourhood of any width, down to where 64 candidates are left.
class WideSearch {
   public:
    WideSearch(EnumerationState& state, Neighbourhood& matrix)
        : state_(state), matrix_(matrix), narrow_(state), size_test_(matrix, state.worker) {
        if (!state.weights.empty()) weight_test_.emplace(matrix, state.weights, state.worker);
    }

    // The matrix has other columns now.
    void forget();
    // In these, the matrix is the neighbourhood of the path up to `depth`.
    // Whether it pays to ask `may_hold_wanted`, which needs only the rows of the columns.
    bool tests_size(std::size_t depth) const;
    bool may_hold_wanted(std::size_t depth);
    // No earlier row may have all columns.
    void search(std::size_t depth);
    // For a task whose first vertex is the root of the matrix.
    void resume(const Task& task);

   private:
    // The sets of one call, end to end on a stack.
    struct Frame {
        Word* candidates;
        Word* finished;  // excluded columns
        Word* earlier;   // excluded rows of earlier neighbours
        Word* branches;
    };

    Frame first_frame();
    Frame frame_at(Word* start) const;
    void step_down(const Frame& from, std::size_t column, const Frame& to, std::size_t depth);
    void keep_neighbours(const Frame& from, std::size_t column, const Frame& to);
    void visit(const Frame& frame, std::size_t depth);
    void go_narrow(const Frame& frame, std::size_t depth);
    void expand(const Frame& frame, std::size_t depth);
    void branch(const Frame& frame, std::size_t depth);
    void branch_in_or_out(const Frame& frame, std::size_t column, std::size_t depth);
    std::vector<Vertex> vertices_of(const Word* columns) const;
    bool is_worth_searching(Word* candidates, std::size_t depth);
    bool is_too_light(const Word* candidates, std::size_t depth);
    template <class Visit>
    void for_each_excluded_row(const Frame& frame, Visit visit) const;

    EnumerationState& state_;
    Neighbourhood& matrix_;
    NarrowSearch narrow_;
    SizeTest size_test_;
    std::optional<WeightTest> weight_test_;
    ColumnPicker picker_;
    std::size_t words_ = 0;
    std::size_t earlier_words_ = 0;
    Array<Word> stack_;
    std::vector<Word> all_columns_;
};

}  // namespace cliquetool
