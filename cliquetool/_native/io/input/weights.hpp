#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <string_view>

#include "io/input/diagnostic.hpp"

namespace cliquetool {

// What a cell may say in place of a value, in any case. Python's readers use this list too.
inline constexpr auto missing_words =
    std::to_array<std::string_view>({"", "na", "nan", "-nan", "n/a", "#n/a", "<na>", "none", "null",
                                     "\\n", "?", "-", "--", "---", ".", "..", "..."});

// With a decimal point or comma, or a truth value. NaN if it is empty or says that it is missing.
// A comma groups thousands if there are several or a point follows, or if `commas_group`.
std::optional<double> read_number(std::string_view text, bool commas_group = false);

// Decides which weighted edges stay, for every format.
struct WeightFilter {
    std::optional<double> least;
    std::optional<double> most;
    bool absolute = false;
    bool commas_group = false;
    // Then `last` is the weight of the edge that was last kept, if that had one.
    bool remembers = false;
    std::optional<double> last;

    bool is_set() const { return least || most; }

    // `weight` is NaN if it is missing.
    bool keeps(double weight, std::size_t line) {
        if (!is_set() && weight <= 0) not_positive.note(line);
        const double judged = absolute ? std::abs(weight) : weight;
        if (!is_set() || (judged >= least.value_or(judged) && judged <= most.value_or(judged))) {
            if (remembers && !std::isnan(weight)) last = weight;
            return true;
        }
        ++dropped;
        if (std::isnan(weight)) missing.note(line);
        if (!absolute && least > 0 && -weight >= least) strongly_negative.note(line);
        return false;
    }

    // Fails if the text is no number and the weight matters.
    bool keeps(std::string_view weight, std::size_t line) {
        if (!is_set() && (weight.empty() || (!remembers && is_surely_positive(weight))))
            return true;
        return keeps_text(weight, line);
    }

    std::size_t dropped = 0;
    Diagnostic not_positive;
    Diagnostic missing;
    Diagnostic strongly_negative;

   private:
    static bool is_surely_positive(std::string_view text) {
        for (const char byte : text) {
            if (byte != '0' && byte != '.') return byte >= '1' && byte <= '9';
        }
        return false;
    }
    bool keeps_text(std::string_view weight, std::size_t line);
};

}  // namespace cliquetool
