add_library(homeward_dispatch STATIC
    cover.cpp
    further_cover.cpp
    lateness.cpp
    mended_duties.cpp
    mended_timeline.cpp
    news.cpp
    repair.cpp
    under_way.cpp
    under_way_duty.cpp
)
target_link_libraries(homeward_dispatch PUBLIC homeward_planning)
