if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 11)
  message(FATAL_ERROR "fluxlab needs GCC 11 or newer, not ${CMAKE_CXX_COMPILER_VERSION}.")
endif()
if(NOT CMAKE_BUILD_TYPE AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
elseif(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O3 -DNDEBUG) # The build type is the enclosing project's to set.
endif()
if(FLUXLAB_PORTABLE)
  set(FLUXLAB_ARCH x86-64-v3)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
if(APPLE)
  set(CMAKE_INSTALL_RPATH @loader_path @loader_path/${bin_to_lib} @loader_path/../lib)
else()
  set(CMAKE_INSTALL_RPATH "$ORIGIN" "$ORIGIN/${bin_to_lib}" "$ORIGIN/../lib")
  # Mach-O binds a library's calls to its own functions unasked, and its tools refuse these flags.
  set(FLUXLAB_SELF_BINDING_COMPILE -fno-semantic-interposition)
  set(FLUXLAB_SELF_BINDING_LINK LINKER:-Bsymbolic-functions)
endif()
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON) # Libraries from conda or a cluster's modules stay within reach.
# Otherwise CMake pads the build's path with empty entries, which make the loader search the current folder.
set(CMAKE_BUILD_WITH_INSTALL_RPATH ON)

# These reach all code that includes our headers. Symmetry to the bit needs the compiler to leave a*b + c alone;
# the last two let it move roots and divisions, and change no result.
set(FLUXLAB_ARITHMETIC_FLAGS -march=${FLUXLAB_ARCH} -ffp-contract=off -fno-math-errno -fno-trapping-math)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 raises these in its own std::string (bug 105329), in its AVX-512 intrinsics (bug 105593), and in fmt 9.
  add_compile_options(-Wno-restrict -Wno-array-bounds -Wno-uninitialized -Wno-maybe-uninitialized -Wno-stringop-overflow)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 22)
  add_compile_options(-Wno-c2y-extensions) # Boost.Test and Google Benchmark use __COUNTER__.
  add_compile_options(-Wno-deprecated-declarations) # It raises this inside GCC 12's std::stable_sort.
endif()

# For code that is slow to compile and does not set the pace of a run.
set(FLUXLAB_QUICK_BUILD $<$<NOT:$<CONFIG:Debug>>:-O1>)
set(FLUXLAB_NO_OPTIMISATION $<$<NOT:$<CONFIG:Debug>>:-O0>)
set(FLUXLAB_COMMON_HEADERS <algorithm> <cmath> <deque> <filesystem> <functional> <map> <memory> <optional> <span> <string>
                           <vector> <fmt/format.h> <fmt/ranges.h>)

# Files of one folder spend most of their time on the same templates, so they are compiled a dozen at a time. Their
# private names must then differ. A file with options of its own goes alone.
function(fluxlab_compile_together target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    string(MAKE_C_IDENTIFIER "in_${folder}" folder)
    list(APPEND seen_${folder} ${source})
    list(LENGTH seen_${folder} count)
    math(EXPR dozen "(${count} - 1) / 12")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${dozen})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()
