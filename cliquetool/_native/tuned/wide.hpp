#pragma once

#include <vector>

#include "core/column_picker.hpp"
#include "tuned/narrow.hpp"
#include "tuned/neighbourhood.hpp"
#include "tuned/walk.hpp"

namespace cliquetool {

// The search in a neighbourhood of any width, down to where 64 candidates are left.
class WideSearch {
   public:
    WideSearch(Walk& walk, Neighbourhood& matrix) : walk_(walk), matrix_(matrix), narrow_(walk) {}

    // Both need the root on the path, and its matrix built.
    void search_root();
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
    void visit(const Frame& frame, std::size_t depth);
    void go_narrow(const Frame& frame, std::size_t depth);
    void expand(const Frame& frame, std::size_t depth);
    void branch(const Frame& frame, std::size_t depth);
    void drop_weak_candidates(const Frame& frame, std::size_t needed) const;
    bool has_colours(const Frame& frame, std::size_t needed) const;
    template <class Visit>
    void for_each_excluded_row(const Frame& frame, Visit visit) const;

    Walk& walk_;
    Neighbourhood& matrix_;
    NarrowSearch narrow_;
    ColumnPicker picker_;
    std::size_t words_ = 0;
    std::size_t earlier_words_ = 0;
    Array<Word> stack_;
};

}  // namespace cliquetool
