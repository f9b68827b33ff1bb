add_library(homeward_text STATIC
    dates.cpp
    days.cpp
    days_in_prose.cpp
    direction.cpp
    place_words.cpp
    problem.cpp
    rule_values.cpp
    rule_words.cpp
    time_words.cpp
    times.cpp
    translate.cpp
    trip_words.cpp
    vocabulary.cpp
    written_dates.cpp
    zones.cpp
)
target_link_libraries(homeward_text PUBLIC homeward_dispatch Qt6::Core)

qt_add_resources(homeward_text vocabulary PREFIX / FILES vocabulary.txt)

set(translations ${PROJECT_SOURCE_DIR}/resources/translations)
qt_add_translation(compiled ${translations}/homeward_en.ts ${translations}/homeward_uk.ts OPTIONS -silent)
qt_add_resources(homeward_text translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
set(homeward_translations ${compiled} PARENT_SCOPE)
homeward_optimise_lightly(homeward_text)
