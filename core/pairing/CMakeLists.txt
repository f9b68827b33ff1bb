add_library(homeward_pairing STATIC
    dated_plan.cpp
)
target_link_libraries(homeward_pairing PUBLIC homeward_network)
