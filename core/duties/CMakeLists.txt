add_library(homeward_duties STATIC
    bound/duty_paths.cpp
    bound/listed_duties.cpp
    buses.cpp
    checker.cpp
    cost_bound.cpp
    dated_duties.cpp
    edits.cpp
    make_duties.cpp
    numbers.cpp
    schedule.cpp
    search/bus_links.cpp
    search/day_model.cpp
    search/day_tasks.cpp
    search/duty_price.cpp
    search/fleet.cpp
    search/plan_links.cpp
    service_day.cpp
)
target_link_libraries(homeward_duties PUBLIC homeward_pairing PRIVATE homeward_blocks homeward_cutting)
