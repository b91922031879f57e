// A `Weight` is a Python integer, and the weights of a graph are a list of them.
#pragma once

#include "bindings/bindings.hpp"
#include "core/graph.hpp"

template <>
struct nanobind::detail::type_caster<cliquetool::Weight> {
    NB_TYPE_CASTER(cliquetool::Weight, const_name("int"))

    bool from_python(handle source, std::uint32_t /*flags*/, cleanup_list* /*cleanup*/) noexcept {
        if (!PyLong_Check(source.ptr())) return false;
        value = PyLong_AsUnsignedLongLong(source.ptr());
        if (PyErr_Occurred() == nullptr) return true;
        PyErr_Clear();
        const object shift = steal(PyLong_FromLong(64));  // a small integer, which cannot fail
        const object high = steal(PyNumber_Rshift(source.ptr(), shift.ptr()));
        value = cliquetool::Weight{high.is_valid() ? PyLong_AsUnsignedLongLong(high.ptr()) : 0}
                    << 64 |
                PyLong_AsUnsignedLongLongMask(source.ptr());
        const bool fits = PyErr_Occurred() == nullptr;
        PyErr_Clear();
        return fits;
    }

    static handle from_cpp(cliquetool::Weight weight, rv_policy /*policy*/,
                           cleanup_list* /*cleanup*/) {
        int_ low(static_cast<std::uint64_t>(weight));
        if (weight >> 64 == 0) return low.release();
        return (int_(static_cast<std::uint64_t>(weight >> 64)) << int_(64) | low).release();
    }
};

namespace cliquetool {

using Weights = std::vector<Weight>;

// An empty list stands for weights of 1 if they `may_be_uniform`.
inline const Weights& checked_weights(const Graph& graph, const Weights& weights,
                                      bool may_be_uniform = true) {
    if (weights.size() != graph.vertex_count() && !(may_be_uniform && weights.empty())) {
        throw nb::value_error("one weight a vertex");
    }
    return weights;  // NOLINT(bugprone-return-const-ref-from-parameter): it is only passed on
}

}  // namespace cliquetool
