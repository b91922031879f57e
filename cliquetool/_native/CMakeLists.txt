cmake_minimum_required(VERSION 3.20)
project(cliquetool LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)
find_package(Threads REQUIRED)

# The modules form a package of their own. Python started in a checkout imports the source folder
# `cliquetool`, which must still find them.
set(package _cliquetool_kernels)

set(SANITIZE "" CACHE STRING "Compiler flags of a sanitizer, for our code alone")
separate_arguments(sanitize UNIX_COMMAND "${SANITIZE}")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(REMOVE_ITEM sources bindings/cpu.cpp)

foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  if(SANITIZE AND NOT folder STREQUAL bindings)
    set(group rest)
  elseif(folder MATCHES "core|runtime|io/input|io/verify")
    set(group core)
  elseif(folder MATCHES "k_cliques|weighted")
    set(group weighted)
  elseif(folder MATCHES "independent|ranking")
    set(group independent)
  elseif(folder MATCHES "published")
    set(group published)
  else()
    cmake_path(GET folder FILENAME group)
  endif()
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

# Its loops are a few steps long. Vectorised, they stall on values that were only just stored.
set_source_files_properties(maximal/narrow.cpp PROPERTIES COMPILE_OPTIONS -fno-tree-vectorize)

function(add_kernel name)
  nanobind_add_module(${name} NOMINSIZE NB_SUPPRESS_WARNINGS NB_DOMAIN cliquetool_${name} ${sources})
  target_include_directories(${name} PRIVATE .)
  target_compile_definitions(${name} PRIVATE KERNEL_NAME=${name})
  target_compile_options(${name} PRIVATE -Wall -Wextra -Wshadow -Wno-psabi -ffp-contract=off ${ARGN} ${sanitize})
  target_link_options(${name} PRIVATE ${sanitize})
  target_link_libraries(${name} PRIVATE Threads::Threads)
  # Most of the compile time goes on headers, so a folder or a few are compiled as one unit.
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  install(TARGETS ${name} LIBRARY DESTINATION ${package})
endfunction()

Python_add_library(cpu MODULE WITH_SOABI bindings/cpu.cpp)
install(TARGETS cpu LIBRARY DESTINATION ${package})

set(KERNELS "portable;avx2" CACHE STRING "Those to build, where the processor allows")
if("portable" IN_LIST KERNELS)
  add_kernel(portable)
endif()

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__x86_64__ "" TARGETS_X86_64)
if(TARGETS_X86_64 AND "avx2" IN_LIST KERNELS)
  add_kernel(avx2 -mavx2 -mbmi -mbmi2 -mlzcnt -mpopcnt)
  target_compile_definitions(cpu PRIVATE HAS_AVX2_KERNEL)
endif()
