include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/fluxlab)

install(TARGETS program)
install(TARGETS fluxlab solver EXPORT fluxlab)
install(EXPORT fluxlab NAMESPACE fluxlab:: FILE fluxlab-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(fluxlab-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/fluxlab-config.cmake ${PROJECT_BINARY_DIR}/fluxlab-config-version.cmake DESTINATION ${package_folder})

# Two headers are public. What they include goes under detail/.
install(DIRECTORY include/fluxlab TYPE INCLUDE)
install(DIRECTORY solver DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/fluxlab/detail FILES_MATCHING PATTERN *.hpp
        PATTERN runs EXCLUDE PATTERN built_in EXCLUDE PATTERN integrators EXCLUDE)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})

file(CONFIGURE OUTPUT package_check.cmake @ONLY CONTENT [[
if("@FLUXLAB_ARCH@" STREQUAL "native")
  message(FATAL_ERROR "A package must run on other CPUs than this one: configure with -DFLUXLAB_PORTABLE=ON")
endif()
]])
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_BINARY_DIR}/package_check.cmake)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The fluxlab maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Interchangeable fluxes and reconstructions, with verification, convergence and cost studies.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot, fonts-dejavu-core, libxsimd-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "g++, cmake")
include(CPack)
