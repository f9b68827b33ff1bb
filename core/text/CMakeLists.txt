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
    zone_table.cpp
    zones.cpp
)
target_link_libraries(homeward_text PUBLIC homeward_dispatch Qt6::Core)

qt_add_resources(homeward_text vocabulary PREFIX / FILES vocabulary.txt)

set(translations ${PROJECT_SOURCE_DIR}/resources/translations)
qt_add_translation(compiled ${translations}/homeward_en.ts ${translations}/homeward_uk.ts OPTIONS -silent)
qt_add_resources(homeward_text translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
set(homeward_translations ${compiled} PARENT_SCOPE)
if(WIN32)
    qt_add_resources(homeward_text zones PREFIX / BASE ${HOMEWARD_WINDOWS_FILES} FILES ${HOMEWARD_WINDOWS_FILES}/zones.txt)
    qt_add_resources(homeward_text qt_words PREFIX /translations BASE ${HOMEWARD_WINDOWS_FILES}
                     FILES ${HOMEWARD_WINDOWS_FILES}/qtbase_uk.qm)
endif()
homeward_optimise_lightly(homeward_text)
