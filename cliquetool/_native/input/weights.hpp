#pragma once

#include <cmath>
#include <optional>
#include <string_view>

#include "input/oddity.hpp"

namespace cliquetool {

// With a decimal point or comma, or a truth value. NaN if it is empty or says that it is missing.
std::optional<double> read_number(std::string_view text);

// Decides which weighted edges stay, for every format.
struct WeightFilter {
    std::optional<double> least;
    bool absolute = false;

    // `weight` is NaN if it is missing.
    bool keeps(double weight, std::size_t line) {
        if (!least) {
            if (weight <= 0) not_positive.note(line);
            return true;
        }
        if ((absolute ? std::abs(weight) : weight) >= *least) return true;
        ++dropped;
        if (std::isnan(weight)) missing.note(line);
        if (*least > 0 && -weight >= *least) strongly_negative.note(line);
        return false;
    }

    // Fails if the text is no number and the weight matters.
    bool keeps(std::string_view weight, std::size_t line) {
        if (!least && (weight.empty() || is_surely_positive(weight))) return true;
        return keeps_text(weight, line);
    }

    std::size_t dropped = 0;
    Oddity not_positive;
    Oddity missing;
    Oddity strongly_negative;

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
