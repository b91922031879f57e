#pragma once

#include <charconv>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "core/bytes.hpp"
#include "core/graph.hpp"
#include "core/labels.hpp"

namespace cliquetool {

// Writes `a<TAB>b<TAB>r` rows, for `correlate`.
class EdgeLines {
   public:
    static constexpr int decimals = 12;

    explicit EdgeLines(const std::vector<std::string>& spelled) {
        for (const std::string& label : spelled) labels_.push_back(label + '\t');
        labels_.bytes.append(slack, '\0');
    }

    // `weight` is from -1 to 1.
    void append(Edge edge, double weight) {
        if (std::max(edge.from, edge.to) >= labels_.size() || !(std::abs(weight) <= 1)) {
            throw std::out_of_range("no such edge");
        }
        const std::string_view from = labels_[edge.from];
        const std::string_view to = labels_[edge.to];
        char* end = put(put(out.room(from.size() + to.size() + decimals + 5), from), to);
        if (weight < 0) *end++ = '-';
        // Ten is added for the leading zeros, and its 1 makes way for the point.
        char* const start = end;
        const auto scaled = static_cast<std::int64_t>(std::rint(std::abs(weight) * unit));
        end = std::to_chars(start, start + decimals + 2, scaled + (10 * unit)).ptr;
        start[0] = std::exchange(start[1], '.');
        while (end[-1] == '0' && end[-2] != '.') --end;
        *end++ = '\n';
        out.commit(end);
    }

    ByteBuffer out;

   private:
    static constexpr std::int64_t unit = 1'000'000'000'000;
    Strings labels_;
};

}  // namespace cliquetool
