find_package(PkgConfig REQUIRED)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(ICAL REQUIRED IMPORTED_TARGET libical)
pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)

add_library(homeward_io STATIC
    csv_reader.cpp
    export/csv_writer.cpp
    export/plan_json.cpp
    export/plan_tables.cpp
    export/timetable_export.cpp
    export/xlsx_writer.cpp
    files.cpp
    gtfs/calendar.cpp
    gtfs/feed.cpp
    gtfs/feed_files.cpp
    gtfs/feed_line.cpp
    gtfs/places.cpp
    gtfs/stop_times.cpp
    problem.cpp
    project/edits.cpp
    project/json_node.cpp
    project/project.cpp
    project/project_file.cpp
    project/roster_edits.cpp
    project/roster_json.cpp
    roster/crew_list.cpp
    roster/ics.cpp
    roster/report.cpp
    roster/tables.cpp
    roster/tods.cpp
    sheets/block_days.cpp
    sheets/block_reader.cpp
    sheets/cell_times.cpp
    sheets/containers/cell_styles.cpp
    sheets/containers/compound_file.cpp
    sheets/containers/decode.cpp
    sheets/containers/delimited.cpp
    sheets/containers/ods.cpp
    sheets/containers/workbook.cpp
    sheets/containers/xls.cpp
    sheets/containers/xlsx.cpp
    sheets/containers/xml_walk.cpp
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
    sheets/matrix_file.cpp
    sheets/table.cpp
    sheets/trips.cpp
    sheets/words/days.cpp
    sheets/words/labels.cpp
    sheets/words/ticks.cpp
    sheets/words/times.cpp
    sheets/words/vocabulary.cpp
    text/overrule_words.cpp
    text/dates.cpp
    text/place_words.cpp
    text/plan_words.cpp
    text/rule_words.cpp
    text/search_words.cpp
    text/time_words.cpp
    text/translate.cpp
    trip_row.cpp
    zip_reader.cpp
    zones.cpp
)
target_link_libraries(homeward_io
    PUBLIC homeward_roster Qt6::Core
    PRIVATE PkgConfig::ZIP PkgConfig::UCHARDET PkgConfig::ICAL PkgConfig::XLSXWRITER
)

qt_add_resources(homeward_io vocabulary PREFIX / BASE sheets/words FILES sheets/words/vocabulary.txt)

set(translations ${PROJECT_SOURCE_DIR}/resources/translations)
qt_add_translation(compiled ${translations}/homeward_en.ts ${translations}/homeward_uk.ts OPTIONS -silent)
qt_add_resources(homeward_io translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
set(homeward_translations ${compiled} PARENT_SCOPE)
