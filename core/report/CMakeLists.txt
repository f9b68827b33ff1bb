add_library(homeward_report STATIC
    company_words.cpp
    cover_words.cpp
    crew_months.cpp
    crew_states.cpp
    date_words.cpp
    feed_trips.cpp
    ics.cpp
    idle_time.cpp
    overrule_words.cpp
    payroll.cpp
    plan_json.cpp
    plan_tables.cpp
    plan_words.cpp
    roster_json.cpp
    roster_report.cpp
    roster_tables.cpp
    route_words.cpp
    search_words.cpp
    shift_words.cpp
    staff_words.cpp
    timetable_export.cpp
    tods.cpp
)
target_link_libraries(homeward_report PUBLIC homeward_import  PRIVATE PkgConfig::ZIP PkgConfig::ICAL)
homeward_optimise_lightly(homeward_report)
