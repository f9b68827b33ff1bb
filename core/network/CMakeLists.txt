add_library(homeward_network STATIC
    zone.cpp
)
target_link_libraries(homeward_network PUBLIC homeward_schedule)
