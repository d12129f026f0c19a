# The package is put together in the build's python/ folder. An installed one holds the whole program.
set(package ${PROJECT_BINARY_DIR}/python/fluxlab)
Python_add_library(python_module MODULE WITH_SOABI EXCLUDE_FROM_ALL binding/module.cpp binding/callback.cpp
  binding/numpy_flux.cpp binding/numpy_reconstruction.cpp)
set_target_properties(python_module PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package}
  CXX_VISIBILITY_PRESET hidden)
list(GET CMAKE_INSTALL_RPATH 0 own_folder)
file(RELATIVE_PATH to_built_libraries ${package} ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
set_target_properties(python_module PROPERTIES
  INSTALL_RPATH "${own_folder}/${CMAKE_INSTALL_LIBDIR};${own_folder}/${to_built_libraries}")
target_compile_options(python_module PRIVATE ${FLUXLAB_QUICK_BUILD})
target_link_libraries(python_module PRIVATE fluxlab fmt::fmt pybind11::pybind11_headers)
add_dependencies(python_module program)

file(MAKE_DIRECTORY ${package})
file(CREATE_LINK ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${package}/bin SYMBOLIC)
file(GLOB sources CONFIGURE_DEPENDS fluxlab/*.py fluxlab/*.pyi fluxlab/py.typed)
foreach(source IN LISTS sources)
  cmake_path(GET source FILENAME name)
  configure_file(${source} ${package}/${name} COPYONLY)
endforeach()

install(TARGETS python_module DESTINATION . COMPONENT python EXCLUDE_FROM_ALL)
