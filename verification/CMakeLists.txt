add_library(verification OBJECT
    card.cpp
    checks/check.cpp
    checks/invariants.cpp
    checks/order.cpp
    checks/shocks.cpp
    checks/symmetries.cpp
    checks/upwind.cpp
    exact/exact_solution.cpp
    exact/riemann.cpp
    face_probe.cpp
    flow_measures.cpp
    modified_wavenumber.cpp
    norms.cpp
    plain_form.cpp
    random_states.cpp
    solution.cpp
    transfer.cpp)
set_target_properties(verification PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(verification PRIVATE ${FLUXLAB_QUICK_BUILD})
# The plain form is the speed baseline, so it is optimised as fully as the solver.
set_source_files_properties(plain_form.cpp PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-O3>)
target_link_libraries(verification PUBLIC solver PRIVATE Eigen3::Eigen xtensor fmt::fmt)
