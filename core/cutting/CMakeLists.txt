add_library(homeward_cutting STATIC
    climate.cpp
    cut.cpp
    lower_bound.cpp
    tasks.cpp
)
target_link_libraries(homeward_cutting PUBLIC homeward_network)
