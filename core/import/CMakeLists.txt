add_library(homeward_import STATIC
    crew_list.cpp
    gtfs/calendar.cpp
    gtfs/feed.cpp
    gtfs/feed_files.cpp
    gtfs/feed_line.cpp
    gtfs/places.cpp
    gtfs/route_choice.cpp
    gtfs/stop_times.cpp
    matrix_file.cpp
    sheets/block_days.cpp
    sheets/block_reader.cpp
    sheets/layout/bands.cpp
    sheets/layout/blocks.cpp
    sheets/layout/call_lists.cpp
    sheets/layout/directions.cpp
    sheets/layout/field_roles.cpp
    sheets/layout/footnotes.cpp
    sheets/layout/grid.cpp
    sheets/layout/layout.cpp
    sheets/layout/titles.cpp
    sheets/layout/unread.cpp
    sheets/trips.cpp
    sheets/words/labels.cpp
    sheets/words/ticks.cpp
)
target_link_libraries(homeward_import PUBLIC homeward_project)
