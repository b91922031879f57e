#include "io/decode/path_guess.hpp"

#include <algorithm>
#include <cstdint>

namespace cliquetool {
namespace {

constexpr std::ptrdiff_t look_behind = 8;

struct Steps {
    std::ptrdiff_t down = 0;
    std::ptrdiff_t up = 0;
};

// Counts the tokens whose commas are among `Size` bytes. Written for the compiler to vectorise.
template <int Size>
Steps count_steps(const char* text) {
    std::uint8_t down = 0;
    std::uint8_t up = 0;
    for (const char* at = text; at < text + Size; ++at) {
        const int comma = int{at[0] == ','};
        const int back = int{at[-1] == 'k'} & int{at[-2] == 'c'} & int{at[-3] == 'a'} &
                         int{at[-4] == 'b'} & (int{at[-5] == ','} | int{at[-5] == '\n'});
        const int clique = int{at[-1] == 'e'} & int{at[1] == '\n'};
        up += comma & back;
        down += comma & ~back & ~clique;
    }
    return {.down = down, .up = up};
}

}  // namespace

// The path at the end consists of the steps down that no later step undoes, so they are collected
// from the end. A block with fewer steps down than are still to be undone holds none.
void PathGuess::follow(std::string_view lines) {
    constexpr int block = 16;        // a longer one holds too many steps down on shallow paths
    constexpr int long_block = 224;  // the counts fit a byte
    padded_.assign(long_block + look_behind, '\n').append(lines);
    const char* const begin = padded_.data() + long_block + look_behind;
    const char* const end = begin + lines.size();

    auto depth = static_cast<std::ptrdiff_t>(steps_.size());
    for (const char* at = end; at > begin; at -= long_block) {
        const Steps steps = count_steps<long_block>(at - long_block);
        depth += steps.down - steps.up;
    }
    depth = std::max<std::ptrdiff_t>(depth, 0);
    steps_.resize(static_cast<std::size_t>(depth));

    std::ptrdiff_t undone = 0;
    for (const char* at = end; at > begin && depth > 0; at -= block) {
        if (const Steps steps = count_steps<block>(at - block); steps.down <= undone) {
            undone += steps.up - steps.down;
            continue;
        }
        for (const char* comma = at - 1; comma >= at - block && depth > 0; --comma) {
            if (*comma != ',') continue;
            const Steps steps = count_steps<1>(comma);
            undone += steps.up - steps.down;
            if (undone >= 0) continue;
            undone = 0;
            const char* start = comma;
            while (start[-1] != ',' && start[-1] != '\n') --start;
            steps_[static_cast<std::size_t>(--depth)].assign(start, comma + 1);
        }
    }
}

std::string PathGuess::tokens() const {
    std::string joined;
    for (const std::string& step : steps_) joined += step;
    return joined;
}

}  // namespace cliquetool
