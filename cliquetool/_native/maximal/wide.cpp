#include "maximal/wide.hpp"

namespace cliquetool {
namespace {

// Below these, a test for a large clique costs more than it saves.
constexpr std::size_t least_candidates_to_test = 30;
constexpr std::size_t least_size_to_test = 8;

}  // namespace

WideSearch::Frame WideSearch::frame_at(Word* start) const {
    return {.candidates = start,
            .finished = start + words_,
            .earlier = start + (2 * words_),
            .branches = start + (2 * words_) + earlier_words_};
}

WideSearch::Frame WideSearch::first_frame() {
    matrix_.transpose_earlier();
    words_ = matrix_.words();
    earlier_words_ = words_for(matrix_.earlier_count());
    const std::size_t needed = (matrix_.width() + 2) * ((3 * words_) + earlier_words_);
    if (stack_.size() < needed) stack_ = Array<Word>(2 * needed);

    const Frame frame = frame_at(stack_.data());
    set_first_bits(frame.candidates, matrix_.width());
    std::fill_n(frame.finished, words_, 0);
    set_first_bits(frame.earlier, matrix_.earlier_count());
    return frame;
}

void WideSearch::forget() {
    size_test_.forget();
    if (weight_test_) weight_test_->forget();
}

bool WideSearch::tests_size(std::size_t depth) const {
    return depth + least_size_to_test <= state_.sizes.min || state_.missing_weight(depth) > 0;
}

bool WideSearch::may_hold_wanted(std::size_t depth) {
    words_ = matrix_.words();
    all_columns_.resize(words_);
    set_first_bits(all_columns_.data(), matrix_.width());
    return is_worth_searching(all_columns_.data(), depth) &&
           !is_too_light(all_columns_.data(), depth);
}

void WideSearch::search(std::size_t depth) {
    const std::size_t width = matrix_.width();
    if (width == 0) {
        state_.call([&] { state_.report_path(depth); });
        return;
    }
    if (width > word_bits) {
        visit(first_frame(), depth);
        return;
    }
    for (std::size_t i = 0; i < width; ++i) {
        narrow_.set_candidate(i, matrix_.vertex(i), *matrix_.row(i));
    }
    const std::size_t count = matrix_.earlier_count();
    std::copy_n(matrix_.row(width), count, narrow_.excluded_rows(count));
    narrow_.search(width, count, depth);
}

// Whatever is adjacent to the whole clique and no candidate is excluded.
void WideSearch::resume(const Task& task) {
    const Frame frame = first_frame();
    std::swap_ranges(frame.candidates, frame.candidates + words_, frame.finished);
    for (std::size_t depth = 1; depth < task.clique.size(); ++depth) {
        keep_neighbours(frame, matrix_.column(task.clique[depth]), frame);
    }
    for (const Vertex candidate : task.candidates) {
        set_bit(frame.candidates, matrix_.column(candidate));
        clear_bit(frame.finished, matrix_.column(candidate));
    }
    visit(frame, task.clique.size());
}

inline void WideSearch::step_down(const Frame& from, std::size_t column, const Frame& to,
                                  std::size_t depth) {
    state_.path.set(depth, matrix_.vertex(column));
    keep_neighbours(from, column, to);
}

inline void WideSearch::keep_neighbours(const Frame& from, std::size_t column, const Frame& to) {
    const Word* const row = matrix_.row(column);
    for (std::size_t i = 0, words = words_; i < words; ++i) {
        to.candidates[i] = from.candidates[i] & row[i];
        to.finished[i] = from.finished[i] & row[i];
    }
    const Word* const earlier = matrix_.earlier_having(column);
    for (std::size_t i = 0, words = earlier_words_; i < words; ++i) {
        to.earlier[i] = from.earlier[i] & earlier[i];
    }
}

template <class Visit>
[[gnu::always_inline]] inline void WideSearch::for_each_excluded_row(const Frame& frame,
                                                                     Visit visit) const {
    const std::size_t words = words_;
    const Word* const finished = matrix_.row(0);
    const Word* const earlier = matrix_.row(matrix_.width());
    for_each_bit(frame.finished, words, [&](std::size_t i) { visit(finished + (i * words)); });
    for_each_bit(frame.earlier, earlier_words_,
                 [&](std::size_t i) { visit(earlier + (i * words)); });
}

void WideSearch::visit(const Frame& frame, std::size_t depth) {
    const std::size_t size = count_bits(frame.candidates, words_);
    const bool is_tested = size > word_bits || (size >= least_candidates_to_test &&
                                                depth + least_size_to_test <= state_.sizes.min);
    if (size == 0) {
        state_.call([&] {
            if (count_bits(frame.finished, words_ + earlier_words_) == 0) state_.report_path(depth);
        });
    } else if (state_.out_of_range(depth, size) ||
               (is_tested && !is_worth_searching(frame.candidates, depth)) ||
               (weight_test_ && is_too_light(frame.candidates, depth))) {
        state_.call([] {});
    } else if (size <= word_bits) {
        go_narrow(frame, depth);
    } else {
        state_.call([&] { expand(frame, depth); });
    }
}

void WideSearch::go_narrow(const Frame& frame, std::size_t depth) {
    picker_.choose(frame.candidates, words_);
    const std::size_t size = picker_.size();
    Word* const excluded = narrow_.excluded_rows(matrix_.width() + matrix_.earlier_count());
    std::size_t count = 0;
    bool covered = false;
    picker_.with_packer(words_, [&](auto pack) {
        Word* end = excluded;
        bool is_covered = false;
        for_each_excluded_row(frame, [&, all = first_bits(size)](const Word* row) {
            is_covered |= (*end++ = pack(row)) == all;
        });
        count = static_cast<std::size_t>(end - excluded);
        covered = is_covered;
        for (std::size_t i = 0; i < size && !is_covered; ++i) {
            const std::size_t column = picker_.column(i);
            narrow_.set_candidate(i, matrix_.vertex(column), pack(matrix_.row(column)));
        }
    });
    if (covered) {
        state_.call([] {});
    } else {
        narrow_.search(size, count, depth);
    }
}

void WideSearch::expand(const Frame& frame, std::size_t depth) {
    state_.worker.check_stop();
    state_.follow_floor();
    const std::size_t words = words_;
    const std::size_t size = count_bits(frame.candidates, words);
    const Word* pivot = nullptr;
    std::size_t to_beat = 0;
    const auto offer = [&](const Word* row) {
        const std::size_t degree = count_common(frame.candidates, row, words);
        if (degree >= to_beat) {
            to_beat = degree + 1;
            pivot = row;
        }
        return degree;
    };
    for_each_excluded_row(frame, offer);
    if (to_beat > size) return;
    if (depth >= state_.group_depth) {
        state_.report_group(depth, vertices_of(frame.candidates));
        return;
    }

    // A candidate that is adjacent to all others is in every clique from here on.
    Word* const universal = frame.branches;
    std::fill_n(universal, words, 0);
    std::size_t degrees = 0;
    std::pair<std::size_t, std::size_t> least{size, 0};  // a degree, and its column
    for_each_bit(frame.candidates, words, [&](std::size_t column) {
        const std::size_t degree = offer(matrix_.row(column));
        if (degree == size - 1) set_bit(universal, column);
        degrees += degree;
        least = std::min(least, {degree, column});
    });
    if (count_bits(universal, words) != 0) {
        for_each_bit(universal, words,
                     [&](std::size_t column) { step_down(frame, column, frame, depth++); });
        visit(frame, depth);
        return;
    }
    if (state_.only_counts && 7 * degrees >= 6 * size * size) {
        branch_in_or_out(frame, least.second, depth);
        return;
    }
    for (std::size_t i = 0; i < words; ++i) frame.branches[i] = frame.candidates[i] & ~pivot[i];
    branch(frame, depth);
}

// Taking out the candidate with the fewest neighbours brings the rest nearer to falling into parts.
void WideSearch::branch_in_or_out(const Frame& frame, std::size_t column, std::size_t depth) {
    const Frame child = frame_at(frame.branches + words_);
    step_down(frame, column, child, depth);
    visit(child, depth + 1);
    clear_bit(frame.candidates, column);
    set_bit(frame.finished, column);
    if (state_.spent()) {
        state_.defer_branches(depth, vertices_of(frame.candidates), 1, 2);
    } else {
        visit(frame, depth);
    }
}

void WideSearch::branch(const Frame& frame, std::size_t depth) {
    const Frame child = frame_at(frame.branches + words_);
    const std::size_t total = count_bits(frame.branches, words_);
    std::size_t left = total;
    for (std::size_t i = 0; i < words_; ++i) {
        for (Word rest = frame.branches[i]; rest != 0; rest = without_lowest(rest)) {
            const std::size_t column = (i * word_bits) + lowest_bit(rest);
            step_down(frame, column, child, depth);
            visit(child, depth + 1);
            clear_bit(frame.candidates, column);
            set_bit(frame.finished, column);
            if (--left != 0 && state_.spent()) {
                state_.defer_branches(depth, vertices_of(frame.candidates), left, total);
                return;
            }
        }
    }
}

std::vector<Vertex> WideSearch::vertices_of(const Word* columns) const {
    std::vector<Vertex> vertices;
    for_each_bit(columns, words_,
                 [&](std::size_t column) { vertices.push_back(matrix_.vertex(column)); });
    return vertices;
}

bool WideSearch::is_too_light(const Word* candidates, std::size_t depth) {
    const Weight missing = state_.missing_weight(depth);
    return missing > 0 && weight_test_ && !weight_test_->has_clique(candidates, missing);
}

// Also drops the candidates that are neither in a clique of a wanted size nor adjacent to all of
// one.
bool WideSearch::is_worth_searching(Word* candidates, std::size_t depth) {
    if (depth + 1 >= state_.sizes.min) return true;
    const std::size_t needed = state_.sizes.min - depth;
    std::size_t size = count_bits(candidates, words_);
    for (std::size_t before = 0; size != before && size >= needed;) {
        before = size;
        for_each_bit(candidates, words_, [&](std::size_t column) {
            if (count_common(candidates, matrix_.row(column), words_) + 1 >= needed) return;
            clear_bit(candidates, column);
            --size;
        });
    }
    return size >= needed && size_test_.has_clique(candidates, needed);
}

}  // namespace cliquetool
