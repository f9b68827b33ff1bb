add_library(homeward_assignment STATIC
    bottleneck.cpp
    cost_matrix.cpp
    frontier.cpp
    hall_set.cpp
    least_sum.cpp
    paper_search.cpp
    path_search.cpp
    solve.cpp
    threshold_graph.cpp
)
target_include_directories(homeward_assignment PUBLIC ${PROJECT_SOURCE_DIR}/core)
