find_package(Threads REQUIRED)

add_library(homeward_network STATIC
    calendar.cpp
    date_set.cpp
    runs.cpp
    travel_times.cpp
    unusual_dates.cpp
    week_kinds.cpp
    zone.cpp
)
target_link_libraries(homeward_network PUBLIC homeward_schedule Threads::Threads)
