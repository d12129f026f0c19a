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
install(FILES README.md CONTRIBUTING.md CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})
