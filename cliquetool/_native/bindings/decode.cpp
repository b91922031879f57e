#include "bindings/bindings.hpp"
#include "io/decode/decoder.hpp"
#include "io/decode/path_guess.hpp"

namespace cliquetool {

void bind_decode(nb::module_& module) {
    const nb::class_<PathObserver> observer(module, "PathObserver");
    nb::class_<DecodeOptions>(module, "DecodeOptions")
        .def(nb::init<std::optional<Format>, SizeRange, std::vector<std::string>, std::uint64_t,
                      std::shared_ptr<PathObserver>>(),
             "format"_a.none(), "sizes"_a, "containing"_a, "limit"_a, "observer"_a.none());
    nb::class_<Decoder>(module, "Decoder")
        .def(nb::init<DecodeOptions>(), "options"_a)
        .def("feed", &on_bytes<Decoder, &Decoder::feed>, "piece"_a)
        .def("advance", &Decoder::advance, "output_bytes"_a, WithoutGil())
        .def("finish", &Decoder::finish)
        .def("start_at", &on_bytes<Decoder, &Decoder::start_at>, "tokens"_a)
        .def("take_over", &Decoder::take_over, "before"_a)
        .def_prop_ro("satisfied", &Decoder::satisfied)
        .def_prop_ro("cliques", &Decoder::cliques)
        .def_prop_ro("line", &Decoder::line)
        .def("take", [](Decoder& decoder) { return take_bytes(decoder.bytes()); });

    nb::class_<PathGuess>(module, "PathGuess")
        .def(nb::init<>())
        .def("follow", &on_bytes<PathGuess, &PathGuess::follow>, "lines"_a)
        .def("tokens", [](const PathGuess& guess) {
            const std::string tokens = guess.tokens();
            return nb::bytes(tokens.data(), tokens.size());
        });
}

}  // namespace cliquetool
