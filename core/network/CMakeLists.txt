add_library(homeward_network STATIC
    calendar.cpp
    date_set.cpp
    runs.cpp
    unusual_dates.cpp
    week_kinds.cpp
    zone.cpp
)
target_link_libraries(homeward_network PUBLIC homeward_schedule)
