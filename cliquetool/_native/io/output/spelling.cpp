#include "io/output/spelling.hpp"

#include <array>

#include "core/bytes.hpp"
#include "core/interrupt_check.hpp"

namespace cliquetool {
namespace {

unsigned byte_at(std::string_view text, std::size_t index) {
    return index < text.size() ? static_cast<unsigned char>(text[index]) : 0;
}

bool starts_with_control(std::string_view text) {
    const unsigned first = byte_at(text, 0);
    return first < 0x20 || first == 0x7F || (first == 0xC2 && byte_at(text, 1) < 0xA0);
}

bool holds_quote_space_or_control(std::string_view label) {
    for (; !label.empty(); label.remove_prefix(1)) {
        if (label.front() == '"' || starts_with_control(label) || leading_space(label) > 0) {
            return true;
        }
    }
    return false;
}

bool needs_quotes(Format format, std::string_view label) {
    if (label.empty()) return true;
    if (format == Format::csv) return label.find_first_of(",\"\r\n") != std::string_view::npos;
    // At the start of a file, a bare byte-order mark would be dropped by the reader.
    if (holds_quote_space_or_control(label) || label.starts_with("\xEF\xBB\xBF")) return true;
    return format == Format::tree &&
           (label == "clique" || label == "back" || label.find(',') != std::string_view::npos);
}

bool runs_as_formula(std::string_view label) {
    return !label.empty() && std::string_view("=+-@\t\r").find(label[0]) != std::string_view::npos;
}

void spell_json(std::string_view label, std::string& out) {
    constexpr std::string_view hex = "0123456789abcdef";
    out += '"';
    for (const char byte : label) {
        const auto code = static_cast<unsigned char>(byte);
        if (code < 0x20) {
            out += {'\\', 'u', '0', '0', hex[code / 16], hex[code % 16]};
        } else {
            if (byte == '"' || byte == '\\') out += '\\';
            out += byte;
        }
    }
    out += '"';
}

}  // namespace

std::size_t leading_space(std::string_view text) {
    const unsigned first = byte_at(text, 0);
    if (first == ' ' || (first >= '\t' && first <= '\r')) return 1;
    if (first == 0xC2) return byte_at(text, 1) == 0x85 || byte_at(text, 1) == 0xA0 ? 2 : 0;
    if (first < 0xE1 || first > 0xE3 || text.size() < 3) return 0;
    const unsigned code =
        ((first & 0xF) << 12) | ((byte_at(text, 1) & 0x3F) << 6) | (byte_at(text, 2) & 0x3F);
    constexpr std::array<unsigned, 6> others{0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000};
    const bool space =
        (code >= 0x2000 && code <= 0x200A) || std::ranges::find(others, code) != others.end();
    return space ? 3 : 0;
}

void spell_text(Format format, std::string_view label, std::string& out) {
    if (format == Format::jsonl) {
        spell_json(label, out);
    } else {
        const bool quoted = needs_quotes(format, label);
        if (quoted) out += '"';
        if (format == Format::csv && runs_as_formula(label)) out += '\'';
        for (const char byte : label) out.append(byte == '"' ? 2 : 1, byte);
        if (quoted) out += '"';
    }
    out += separator(format);
}

SpelledLabels::SpelledLabels(const Labels& labels, const std::vector<Vertex>* subset, Format format)
    : format_(format) {
    InterruptCheck interrupts;
    const std::size_t count = subset != nullptr ? subset->size() : labels.size();
    std::string one;
    for (std::size_t vertex = 0; vertex < count; ++vertex) {
        const std::size_t label = subset != nullptr ? (*subset)[vertex] : vertex;
        if (labels.is_integer(label)) {
            one = std::to_string(labels.integers[label]);
            one += separator(format);
        } else {
            one.clear();
            spell_text(format, labels.text(label), one);
        }
        spelled_.push_back(one);
        longest_ = std::max(longest_, one.size());
        interrupts.tick(one.size());
    }
    spelled_.bytes.append(slack, '\0');
}

}  // namespace cliquetool
