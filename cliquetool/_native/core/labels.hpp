// Labels: integers by value, then UTF-8 text by code point, which is the order of its bytes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/bits.hpp"

namespace cliquetool {

inline constexpr std::size_t max_integer_digits = 15;
inline constexpr std::size_t max_label_bytes = 1 << 20;

constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }

// The value of a label that is spelled as a plain integer. "-0" is text, as it must come back out.
inline std::optional<std::int64_t> integer_label(std::string_view label) {
    const bool negative = label.starts_with('-');
    const std::string_view digits = label.substr(negative ? 1 : 0);
    if (digits.empty() || digits.size() > max_integer_digits) return std::nullopt;
    if (digits.front() == '0' && label.size() > 1) return std::nullopt;
    std::int64_t value = 0;
    for (const char digit : digits) {
        if (!is_digit(digit)) return std::nullopt;
        value = (value * 10) + (digit - '0');
    }
    return negative ? -value : value;
}

inline constexpr std::int64_t first_text_key = std::int64_t{1} << 62;

inline constexpr std::size_t key_bytes = 7;

// A number that sorts as the first `key_bytes` of the text do, and after every integer label.
inline std::int64_t text_key(std::string_view text) {
    std::int64_t start = 0;
    for (std::size_t i = 0; i < key_bytes; ++i) {
        start = (start * 256) + (i < text.size() ? static_cast<unsigned char>(text[i]) : 0);
    }
    return first_text_key + start;
}

// A number that sorts as the label does. Texts that start alike tie.
inline std::int64_t order_key(std::string_view label) {
    const std::optional<std::int64_t> value = integer_label(label);
    return value ? *value : text_key(label);
}

struct ShortInteger {
    std::uint32_t value;
    std::size_t length;  // 0 if there is none
};

// Reads a plain integer of 1 to 7 digits without a loop. Eight bytes must be readable.
inline ShortInteger read_short_integer(const char* text) {
    constexpr Word each_byte = 0x0101010101010101;
    const Word digits = load_word(text) ^ (each_byte * '0');
    const Word not_digit = (digits | (digits + (each_byte * 6))) & (each_byte * 0xF0);
    const std::size_t length = (lowest_bit(not_digit) / 8) % 8;
    if (length == 0 || ((digits & 0xFF) | (not_digit & 0xFF00)) == 0) {
        return {.value = 0, .length = 0};  // no digit, too many, or a leading zero
    }
    // Right-align the digits, then join them into pairs, fours and one number.
    Word value = digits << (word_bits - (8 * length));
    value = ((value * 10) + (value >> 8)) & 0x00FF00FF00FF00FF;
    value = ((value * 100) + (value >> 16)) & 0x0000FFFF0000FFFF;
    return {.value = static_cast<std::uint32_t>((value * 10000) + (value >> 32)), .length = length};
}

// Many strings, end to end.
struct Strings {
    std::string bytes;
    std::vector<std::size_t> starts{0};

    std::size_t size() const { return starts.size() - 1; }
    std::string_view operator[](std::size_t index) const {
        return {bytes.data() + starts[index], starts[index + 1] - starts[index]};
    }
    void push_back(std::string_view text) {
        bytes += text;
        starts.push_back(bytes.size());
    }
};

// The labels of a graph's vertices, in order.
struct Labels {
    std::vector<std::int64_t> integers;
    Strings texts;

    std::size_t size() const { return integers.size() + texts.size(); }
    bool is_integer(std::size_t vertex) const { return vertex < integers.size(); }
    std::string_view text(std::size_t vertex) const { return texts[vertex - integers.size()]; }
};

}  // namespace cliquetool
