// The Python face of the kernel. Keep kernel.pyi in step with it.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/shared_ptr.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "output/bytes.hpp"

namespace cliquetool {

namespace nb = nanobind;
using nb::literals::operator""_a;
using WithoutGil = nb::call_guard<nb::gil_scoped_release>;

void bind_graph(nb::module_& module);
void bind_input(nb::module_& module);
void bind_output(nb::module_& module);
void bind_search(nb::module_& module);

inline std::string_view view_of(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

inline nb::bytes take_bytes(ByteBuffer& buffer) {
    nb::bytes bytes(buffer.data(), buffer.size());
    buffer.truncate(0);
    return bytes;
}

}  // namespace cliquetool
