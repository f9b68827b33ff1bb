add_library(homeward_project STATIC
    company.cpp
    company_edits.cpp
    crew_edits.cpp
    date_edits.cpp
    edits.cpp
    events.cpp
    file/company_json.cpp
    file/dates_json.cpp
    file/feed_json.cpp
    file/line_json.cpp
    file/migrations.cpp
    file/project_file.cpp
    file/roster_json.cpp
    file/round_trip_json.cpp
    file/rules_json.cpp
    import_edits.cpp
    imported.cpp
    line_view.cpp
    planning.cpp
    project.cpp
    project_dates.cpp
    roster_edits.cpp
    trip_calls.cpp
    trip_row.cpp
)
target_link_libraries(homeward_project PUBLIC homeward_formats)
homeward_optimise_lightly(homeward_project)
