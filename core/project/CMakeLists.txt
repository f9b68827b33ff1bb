add_library(homeward_project STATIC
    company.cpp
    company_edits.cpp
    company_json.cpp
    company_plan.cpp
    conditions_cost.cpp
    cover.cpp
    crew_edits.cpp
    date_edits.cpp
    dates_json.cpp
    edits.cpp
    events.cpp
    mended_orders.cpp
    project.cpp
    project_dates.cpp
    project_file.cpp
    repair.cpp
    roster_edits.cpp
    roster_json.cpp
    roster_orders.cpp
    round_trip_json.cpp
    rules_json.cpp
    split_candidates.cpp
    staff_plans.cpp
    trip_row.cpp
)
target_link_libraries(homeward_project PUBLIC homeward_formats)
homeward_optimise_lightly(homeward_project)
