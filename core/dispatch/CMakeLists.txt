add_library(homeward_dispatch STATIC
    cover.cpp
    mended_timeline.cpp
    news.cpp
    repair.cpp
    under_way.cpp
)
target_link_libraries(homeward_dispatch PUBLIC homeward_planning)
