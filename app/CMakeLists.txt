find_package(CLI11 REQUIRED)

add_library(homeward_cli STATIC
    cli/advise.cpp
    cli/assign.cpp
    cli/call.cpp
    cli/company_input.cpp
    cli/convert.cpp
    cli/duties.cpp
    cli/duty_input.cpp
    cli/importing.cpp
    cli/input.cpp
    cli/matrices.cpp
    cli/record.cpp
    cli/record_flags.cpp
    cli/repair.cpp
    cli/roster.cpp
    cli/roster_answer.cpp
    cli/roster_input.cpp
    cli/rota.cpp
    cli/run.cpp
    cli/sheet_flags.cpp
    cli/solve.cpp
    cli/stops.cpp
    cli/subcommands.cpp
    cli/table_input.cpp
    cli/tradeoff.cpp
)
target_include_directories(homeward_cli PUBLIC ${PROJECT_SOURCE_DIR}/app)
target_compile_definitions(homeward_cli PRIVATE HOMEWARD_VERSION="${PROJECT_VERSION}")
target_link_libraries(homeward_cli PUBLIC homeward_print PRIVATE CLI11::CLI11)
homeward_optimise_lightly(homeward_cli -Og)

add_library(homeward_console STATIC console.cpp)

add_executable(homeward-cli cli_main.cpp)
target_link_libraries(homeward-cli PRIVATE homeward_cli homeward_console)

add_executable(homeward WIN32 window_main.cpp)
target_compile_definitions(homeward PRIVATE HOMEWARD_VERSION="${PROJECT_VERSION}")
target_link_libraries(homeward PRIVATE homeward_ui homeward_console)

if(WIN32)
    enable_language(RC)
    configure_file(${PROJECT_SOURCE_DIR}/windows/homeward.rc.in homeward.rc)
    foreach(program homeward homeward-cli)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/homeward.rc)
    endforeach()
endif()
