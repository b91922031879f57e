// The tokens of tree form.
#pragma once

#include <algorithm>
#include <string_view>

#include "core/bytes.hpp"

namespace cliquetool {

inline constexpr std::string_view back_token = "back,";
inline constexpr std::string_view clique_token = "clique,\n";
// Padded to 32 bytes.
inline constexpr std::string_view six_backs = "back,back,back,back,back,back,ba";

// Needs slack in the target.
inline char* put_backs(char* target, std::size_t count) {
    put<32>(target, six_backs);
    for (std::size_t done = 6; done < count; done += 6) [[unlikely]] {
        put<32>(target + (done * back_token.size()), six_backs);
    }
    return target + (count * back_token.size());
}

inline void append_backs(ByteBuffer& out, std::size_t count) {
    out.commit(put_backs(out.room(count * back_token.size()), count));
}

// The last line, which alone comes back to the root.
inline void append_last_line(ByteBuffer& out, std::size_t depth) {
    if (depth == 0) return;
    append_backs(out, depth);
    out.append("\n");
}

}  // namespace cliquetool
