// Tells which kernel this processor can run. It is a module of its own because loading the AVX2
// kernel already runs AVX2 code, and loading the portable one just to ask would slow every start.
#include <Python.h>

#ifdef HAS_AVX2_KERNEL
#include <cpuid.h>
#endif

namespace {

#ifdef HAS_AVX2_KERNEL
// Without it the instruction runs as another one, and gives wrong numbers. Not every compiler can
// ask for it by name.
bool supports_lzcnt() {
    unsigned eax = 0;
    unsigned ebx = 0;
    unsigned ecx = 0;
    unsigned edx = 0;
    return __get_cpuid(0x80000001, &eax, &ebx, &ecx, &edx) != 0 && (ecx & bit_LZCNT) != 0;
}
#endif

bool runs_avx2_kernel() {
#ifdef HAS_AVX2_KERNEL
    // Each extension that CMakeLists.txt turns on, or that one of those implies.
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt") &&
           __builtin_cpu_supports("avx") && __builtin_cpu_supports("sse4.2") &&
           __builtin_cpu_supports("sse4.1") && __builtin_cpu_supports("ssse3") &&
           __builtin_cpu_supports("sse3") && supports_lzcnt();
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
