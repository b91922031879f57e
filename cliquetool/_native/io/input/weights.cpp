#include "io/input/weights.hpp"

#include <algorithm>
#include <charconv>
#include <clocale>
#include <cstdlib>
#include <limits>
#include <string>

#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

#include "core/input_error.hpp"

namespace cliquetool {
namespace {

bool groups_thousands(std::string_view number, bool commas_group) {
    const std::string_view whole = number.substr(0, number.find('.'));
    const std::size_t first = whole.find(',');
    if (first == std::string_view::npos || (whole.size() - first) % 4 != 0) return false;
    for (std::size_t i = first; i < whole.size(); ++i) {
        if ((whole[i] == ',') != ((i - first) % 4 == 0)) return false;
    }
    return commas_group || number.size() - first > 4;
}

}  // namespace

std::optional<double> read_number(std::string_view text, bool commas_group) {
#ifdef __cpp_lib_to_chars
    double quick = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), quick);
    if (error == std::errc() && stop == text.data() + text.size()) return quick;
#endif
    while (text.starts_with(' ')) text.remove_prefix(1);
    while (text.ends_with(' ')) text.remove_suffix(1);
    std::string plain(text);
    for (char& byte : plain)
        byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte | ' ') : byte;
    if (std::ranges::find(missing_words, plain) != missing_words.end()) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    if (plain == "true" || plain == "false") return plain == "true" ? 1 : 0;
    if (plain.starts_with("\xE2\x88\x92")) plain.replace(0, 3, "-");
    if (plain.find('x') != std::string::npos) return std::nullopt;
    if (groups_thousands(plain, commas_group)) std::erase(plain, ',');
    std::ranges::replace(plain, ',', '.');
    char* end = nullptr;
    // Plain `strtod` would follow the locale that the host has set.
    static auto* const c_locale = newlocale(LC_ALL_MASK, "C", nullptr);
    const double value = strtod_l(plain.c_str(), &end, c_locale);
    return end == plain.data() + plain.size() ? std::optional(value) : std::nullopt;
}

bool WeightFilter::keeps_text(std::string_view weight, std::size_t line) {
    const std::optional<double> value = read_number(weight, commas_group);
    if (!value && is_set()) {
        throw InputError(
            "the weight '" + excerpt(weight) + "' is not a number; see --weight-column", line);
    }
    return !value || keeps(*value, line);
}

}  // namespace cliquetool
