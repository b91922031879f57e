#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cliquetool {

// Follows the path of a tree-form stream many times faster than a `Decoder`, so that other threads
// can start further on. It knows only the form that `enumerate` writes, and no quoted commas. On
// anything else it is wrong, which `Decoder::take_over` notices.
class PathGuess {
   public:
    // `lines` are whole lines.
    void follow(std::string_view lines);
    // The steps down from the root.
    std::string tokens() const;

   private:
    std::vector<std::string> steps_;
    std::string padded_;
};

}  // namespace cliquetool
