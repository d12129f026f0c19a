# The Python for the module and the tests. The first in the path may not be the one that the system's h5py is for.
if(NOT EXISTS "${FLUXLAB_PYTHON}") # pip may have named that of an environment which is gone.
  unset(FLUXLAB_PYTHON CACHE)
  execute_process(COMMAND python3 -c "import h5py, pytest" RESULT_VARIABLE python_lacks_modules OUTPUT_QUIET ERROR_QUIET)
  if(python_lacks_modules)
    find_program(FLUXLAB_PYTHON python3 HINTS /usr/bin)
  else()
    find_program(FLUXLAB_PYTHON python3)
  endif()
endif()

if(FLUXLAB_PYTHON_MODULE)
  set(Python_EXECUTABLE ${FLUXLAB_PYTHON})
  find_package(Python 3.9 QUIET COMPONENTS Interpreter Development.Module)
  # Without root, pybind11 may come from pip.
  execute_process(COMMAND ${FLUXLAB_PYTHON} -m pybind11 --cmakedir OUTPUT_VARIABLE pybind11_ROOT
                  OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(Python_FOUND)
    find_package(pybind11 QUIET CONFIG)
  endif()
  if(pybind11_VERSION VERSION_GREATER_EQUAL 2.9)
    add_subdirectory(studies/python)
  else()
    # The rest of the build must go on working.
    message(WARNING "The Python module is left out: it needs Python 3.9 or newer with its headers, and pybind11 2.9 or newer.")
    set_property(CACHE FLUXLAB_PYTHON_MODULE PROPERTY VALUE OFF)
  endif()
endif()
