find_package(Threads REQUIRED)

add_library(homeward_roster STATIC
    bounds/dearest_workload.cpp
    bounds/lower_bound.cpp
    bounds/prices.cpp
    bounds/relaxed_work.cpp
    bounds/sharpen.cpp
    bounds/two_moments.cpp
    buses.cpp
    changes.cpp
    checker.cpp
    extras.cpp
    facts.cpp
    fairness.cpp
    fleet.cpp
    handover.cpp
    hours.cpp
    make_roster.cpp
    periods.cpp
    restaffing.cpp
    roster.cpp
    seams.cpp
    search/balancing.cpp
    search/cross_exchange.cpp
    search/depot_search.cpp
    search/depot_work.cpp
    search/depots.cpp
    search/ejection.cpp
    search/fewest_moves.cpp
    search/free_crews.cpp
    search/look_ahead.cpp
    search/quick_counts.cpp
    search/quick_shifts.cpp
    search/quick_test.cpp
    search/quick_windows.cpp
    search/restoring.cpp
    search/staffing.cpp
    search/widening.cpp
    search/wishes.cpp
    shifts.cpp
    spans.cpp
    standby.cpp
    storing.cpp
    timeline.cpp
)
target_link_libraries(homeward_roster PUBLIC homeward_rota PRIVATE Threads::Threads)
