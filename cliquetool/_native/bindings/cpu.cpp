// Tells which kernel this processor can run. It is a module of its own because loading the AVX2
// kernel already runs AVX2 code, and loading the portable one just to ask would slow every start.
#include <Python.h>

namespace {

bool runs_avx2_kernel() {
#ifdef HAS_AVX2_KERNEL
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
#else
    return false;
#endif
}

}  // namespace

PyMODINIT_FUNC PyInit_cpu() {
    static PyModuleDef definition{};
    definition.m_base = PyModuleDef_HEAD_INIT;
    definition.m_name = "cpu";
    PyObject* const module = PyModule_Create(&definition);
    if (module != nullptr) PyModule_AddIntConstant(module, "AVX2", runs_avx2_kernel() ? 1 : 0);
    return module;
}
