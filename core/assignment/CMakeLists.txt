add_library(homeward_assignment STATIC
    bottleneck.cpp
    cost_matrix.cpp
    frontier.cpp
    hall_set.cpp
    kernels.cpp
    least_sum.cpp
    paper_search.cpp
    path_phases.cpp
    path_search.cpp
    price_scaling.cpp
    probe_graph.cpp
    solve.cpp
    sparse_matching.cpp
)
target_include_directories(homeward_assignment PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>)
target_compile_features(homeward_assignment PUBLIC cxx_std_20)
target_link_libraries(homeward_assignment PRIVATE hwy::hwy)

# Highway includes this file again for each instruction set.
set_source_files_properties(kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
