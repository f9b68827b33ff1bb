add_library(homeward_roster STATIC
    checker.cpp
    depot_search.cpp
    duties.cpp
    lower_bound.cpp
    make_roster.cpp
    roster.cpp
    staffing.cpp
)
target_link_libraries(homeward_roster PUBLIC homeward_schedule)
