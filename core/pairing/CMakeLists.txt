add_library(homeward_pairing STATIC
    dated_line.cpp
    line_pairing.cpp
    line_runs.cpp
    week_plans.cpp
)
target_link_libraries(homeward_pairing PUBLIC homeward_network)
