#include "decode/decoder.hpp"

namespace cliquetool {
namespace {

constexpr std::size_t output_bytes = 256 << 10;

template <const std::string_view& Token>
bool is_token(Word bytes) {
    Word token = 0;
    std::memcpy(&token, Token.data(), Token.size());
    return (bytes & first_bits(8 * Token.size())) == token;
}

const char* skip_space(const char* text, const char* end) {
    while (const std::size_t length = leading_space({text, end})) text += length;
    return text;
}

}  // namespace

Decoder::Decoder(DecodeOptions options)
    : options_(std::move(options)),
      path_(options_.format.value_or(Format::lines)),
      writer_(options_.format) {
    feed("");
}

void Decoder::feed(std::string_view piece) {
    const std::size_t unread = input_.size() - read_;
    std::memmove(input_.data(), input_.data() + read_, unread);
    line_start_ -= static_cast<std::ptrdiff_t>(std::exchange(read_, 0));
    input_.truncate(unread);
    input_.append(piece);
    std::memset(input_.room(0), 0, slack);  // no token matches across the end
}

inline void Decoder::step_down(bool is_new, const char* token) {
    if (!is_new) throw error_at(token, "this vertex is already on the path");
    if (at_clique_ && !likely_seam_) {
        likely_seam_ = error_at(token, "a stream that was cut seems to be joined to another here");
    }
    at_clique_ = false;
}

inline void Decoder::step_up(const char* token) {
    if (path_.depth() == 0) throw error_at(token, "'back' steps above the root");
    path_.pop();
    kept_ = std::min(kept_, path_.depth());
    at_clique_ = false;
}

inline void Decoder::report(const char* token) {
    if (path_.depth() == 0) throw error_at(token, "'clique' stands at the root, with no vertex");
    if (at_clique_) throw error_at(token, "'clique' is repeated");
    at_clique_ = true;
    if (!options_.sizes.holds(path_.depth())) return;
    for (const std::string& label : options_.containing) {
        if (!path_.contains(label)) return;
    }
    writer_.write(path_, std::exchange(kept_, path_.depth()));
}

bool Decoder::advance() {
    const char* text = input_.data() + read_;
    const char* const end = input_.data() + input_.size();
    while (!satisfied() && writer_.out.size() < output_bytes) {
        // One turn is a line as `enumerate` writes it for integer labels.
        for (; is_token<back_token>(load_word(text)); text += back_token.size()) step_up(text);
        for (;;) {
            const auto [value, length] = read_short_integer(text);
            if (length == 0 || text[length] != ',') break;
            step_down(path_.push_integer(value, {text, length}), text);
            text += length + 1;
        }
        if (is_token<clique_token>(load_word(text))) {
            report(text);
            text += clique_token.size();
            ++line_;
            line_start_ = text - input_.data();
            continue;
        }
        const char* const next = read_any_token(text, end);
        if (next == text) break;
        text = next;
    }
    read_ = static_cast<std::size_t>(text - input_.data());
    return !satisfied() && writer_.out.size() >= output_bytes;
}

// Reads white space or one token, and returns what follows; `text` if the input ends too soon.
const char* Decoder::read_any_token(const char* text, const char* end) {
    if (const char* const start = skip_space(text, end); start != text || start == end) {
        count_lines(text, start);
        return start;
    }
    const bool quoted = *text == '"';
    const char* const stop = quoted ? read_quoted(text, end) : read_bare(text, end);
    const char* const comma = skip_space(stop, end);
    if (label_.size() > max_label_bytes || comma - text > 4 * std::ptrdiff_t{max_label_bytes}) {
        throw error_at(text,
                       quoted ? "a quote is never closed" : "a token is over the limit of 1 MB");
    }
    if (comma == end) return text;
    if (*comma != ',') throw error_at(text, "a comma must follow this token; is this tree form?");

    if (quoted || (label_ != "back" && label_ != "clique")) {
        if (stop == text) throw error_at(text, "a comma with no token before it");
        step_down(path_.push(label_), text);
    } else if (label_ == "back") {
        step_up(text);
    } else {
        report(text);
    }
    count_lines(text, comma);
    return comma + 1;
}

const char* Decoder::read_quoted(const char* text, const char* end) {
    label_.clear();
    for (++text; text < end; ++text) {
        if (*text == '"' && *++text != '"') return text;
        label_ += *text;
    }
    return end;
}

const char* Decoder::read_bare(const char* text, const char* end) {
    const char* stop = text;
    for (; stop < end && *stop != ','; ++stop) {
        const auto byte = static_cast<unsigned char>(*stop);
        if (byte > '"' && byte < 0x7F) continue;
        if (leading_space({stop, end}) > 0) break;
        if (byte < ' ' || byte == '"') {
            throw error_at(stop, "a quote or control character inside a token; is this tree form?");
        }
    }
    label_.assign(text, stop);
    return stop;
}

void Decoder::count_lines(const char* from, const char* to) {
    for (; from < to; ++from) {
        if (*from == '\n' || (*from == '\r' && from[1] > '\r')) {
            ++line_;
            line_start_ = from + 1 - input_.data();
        }
    }
}

bool Decoder::finish() {
    const std::string_view rest = satisfied() ? "" : input_.view().substr(read_);
    // A cut leaves a piece of a token, but never white space after one.
    if (!rest.starts_with('"') && rest.find_first_of(" \t\r\n") != std::string_view::npos) {
        throw error_at(rest.data(), "a comma must follow this token; is this tree form?");
    }
    const bool whole = satisfied() || (rest.empty() && path_.depth() == 0);
    if (!whole && likely_seam_) throw InputError(*likely_seam_);
    writer_.close(path_, whole);
    return whole;
}

InputError Decoder::error_at(const char* place, const std::string& cause) const {
    const std::ptrdiff_t column = place - input_.view().data() - line_start_ + 1;
    return InputError(cause, line_, static_cast<std::size_t>(column));
}

}  // namespace cliquetool
