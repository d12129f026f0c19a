find_package(Boost REQUIRED CONFIG COMPONENTS unit_test_framework)

# NAME_test.cpp holds the Boost.Test suite NAME_suite, and program/test_NAME.py the pytest suite NAME.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} program/test_*.py)
list(TRANSFORM sources REPLACE "_test[.]cpp$" "" OUTPUT_VARIABLE library_suites)
list(TRANSFORM scripts REPLACE "^program/test_(.*)[.]py$" "\\1" OUTPUT_VARIABLE program_suites)
# What a change of vector width could break.
set(vector_suites broken_fluxes card every_card expressions guard plain_form registry simd sources stepping)

# These run schemes of their own, so they are optimised. As a library they are linked first, and their copies of inline
# functions are the ones that are kept.
set(sources_with_schemes broken_fluxes_test.cpp equation_checks_test.cpp right_schemes_test.cpp slips_test.cpp)
list(REMOVE_ITEM sources ${sources_with_schemes})
add_library(optimised_tests OBJECT ${sources_with_schemes})
target_compile_options(optimised_tests PRIVATE -O2)
target_link_libraries(optimised_tests PUBLIC fluxlab OpenMP::OpenMP_CXX fmt::fmt Boost::unit_test_framework)
fluxlab_compile_together(optimised_tests)

add_executable(tests main.cpp ${sources})
set_target_properties(tests PROPERTIES OUTPUT_NAME fluxlab_tests)
target_compile_definitions(tests PRIVATE FLUXLAB_TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_options(tests PRIVATE ${FLUXLAB_NO_OPTIMISATION})
target_precompile_headers(tests PRIVATE ${FLUXLAB_COMMON_HEADERS} <boost/test/unit_test.hpp> ../checks/check.hpp)
fluxlab_compile_together(tests)
set_source_files_properties(main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(tests PRIVATE optimised_tests)

foreach(suite IN LISTS library_suites)
  add_test(NAME ${suite} COMMAND tests --run_test=${suite}_suite)
endforeach()
set_tests_properties(${vector_suites} PROPERTIES LABELS vectors)

# The program, as its users run it.
if(FLUXLAB_PYTHON_MODULE)
  add_dependencies(tests python_module)
else()
  list(REMOVE_ITEM program_suites python)
endif()
foreach(suite IN LISTS program_suites)
  add_test(NAME ${suite} COMMAND ${FLUXLAB_PYTHON} -B -m pytest -q -p no:cacheprovider
                                 ${CMAKE_CURRENT_SOURCE_DIR}/program/test_${suite}.py)
endforeach()
# These take nearly half of the time of all, so `./run test` leaves them to CI.
set_property(TEST copies every_card own_code registry timing APPEND PROPERTY LABELS thorough)
# Ranks wait for each other by spinning, which beside other tests takes four times as long.
set_tests_properties(mpi PROPERTIES RUN_SERIAL ON)
# The longest go first.
set_tests_properties(copies every_card own_code timing verify PROPERTIES COST 10)
set_tests_properties(beds figures free_sides kept_files league paper references reuse score studies study_files
                     time_error PROPERTIES COST 5)

# What --with compiles goes to one cache, which starts empty, and so all suites share its precompiled headers.
set(cache ${CMAKE_CURRENT_BINARY_DIR}/cache)
add_test(NAME empty_cache COMMAND ${CMAKE_COMMAND} -E rm -rf ${cache})
set_tests_properties(empty_cache PROPERTIES FIXTURES_SETUP cache COST 100)
set_tests_properties(${program_suites} PROPERTIES FIXTURES_REQUIRED cache)

# Tests run side by side, so each takes one thread unless it asks for more, and none spins.
set_tests_properties(${library_suites} ${program_suites} PROPERTIES
  TIMEOUT 900
  ENVIRONMENT "OMP_NUM_THREADS=1;OMP_WAIT_POLICY=passive;PYTEST_DISABLE_PLUGIN_AUTOLOAD=1;FLUXLAB=$<TARGET_FILE:program>;FLUXLAB_CACHE=${cache};PYTHONPATH=${PROJECT_BINARY_DIR}/python")
