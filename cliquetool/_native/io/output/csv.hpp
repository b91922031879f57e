#pragma once

#include <array>
#include <charconv>
#include <cstdint>
#include <string_view>

#include "core/bytes.hpp"

namespace cliquetool {

inline constexpr std::string_view csv_header = "clique,size,vertex\n";

// Writes the rows of one clique.
class CsvRows {
   public:
    CsvRows(std::uint64_t number, std::size_t size) {
        char* end = start_.data();
        for (const std::uint64_t cell : {number, std::uint64_t{size}}) {
            end = std::to_chars(end, end + longest_number, cell).ptr;
            *end++ = ',';
        }
        length_ = static_cast<std::size_t>(end - start_.data());
    }

    // `label` is spelled for csv, and has slack.
    void append(std::string_view label, ByteBuffer& out) const {
        out.commit(put(put(out.room(length_ + label.size()), {start_.data(), length_}), label));
    }

   private:
    static constexpr std::size_t longest_number = 20;
    std::array<char, slack> start_{};
    std::size_t length_;
};

}  // namespace cliquetool
