file(GLOB sources CONFIGURE_DEPENDS checks/*.cpp exact/*.cpp measures/*.cpp readers/*.cpp)
add_library(verification OBJECT ${sources})
set_target_properties(verification PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(verification PRIVATE ${FLUXLAB_QUICK_BUILD})
# The plain form is the speed baseline, so it is optimised as fully as the solver.
# So are the loops that test an exact solution, on which most commands wait.
set_source_files_properties(measures/plain_form.cpp exact/box_means.cpp exact/candidate.cpp PROPERTIES
  COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-O3> SKIP_PRECOMPILE_HEADERS ON)
target_precompile_headers(verification PRIVATE ${FLUXLAB_COMMON_HEADERS} checks/face_flux.hpp)
fluxlab_compile_together(verification)
target_link_libraries(verification PUBLIC solver PRIVATE Eigen3::Eigen xtensor fmt::fmt fluxlab_hdf5 PkgConfig::libzip)
