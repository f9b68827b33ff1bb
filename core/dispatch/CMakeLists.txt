add_library(homeward_dispatch STATIC
    cover.cpp
    mended_orders.cpp
    repair.cpp
)
target_link_libraries(homeward_dispatch PUBLIC homeward_planning)
