find_package(GTest REQUIRED)
include(GoogleTest)

# Shared with the benchmarks, so it knows nothing of GoogleTest.
add_library(test_support STATIC
    fuzz/targets.cpp
    support/companies.cpp
    support/lines.cpp
    support/matrices.cpp
    support/rosters.cpp
    support/scratch.cpp
    support/towns.cpp
    support/rota_town.cpp
    support/weeks.cpp
)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_support PUBLIC SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC homeward_report PRIVATE PkgConfig::ZIP)
homeward_optimise_lightly(test_support)

add_executable(core_tests
    core/assignment/kernels_test.cpp
    core/assignment/large_test.cpp
    core/assignment/solve_test.cpp
    core/assignment/sparse_test.cpp
    core/dispatch/repair_test.cpp
    core/dispatch/duty_repair_test.cpp
    core/dispatch/timeline_property_test.cpp
    core/duties/duties_test.cpp
    core/duties/duty_price_test.cpp
    core/duties/exhaustive_duties_test.cpp
    core/formats/as_seen_test.cpp
    core/formats/containers_test.cpp
    core/import/crew_list_test.cpp
    core/import/gtfs_test.cpp
    core/import/holidays_test.cpp
    core/import/import_property_test.cpp
    core/import/layout_test.cpp
    core/import/ledger_test.cpp
    core/import/mutation_test.cpp
    core/import/trip_details_test.cpp
    core/labour/limits_test.cpp
    core/network/calendar_test.cpp
    core/pairing/company_pairing_test.cpp
    core/pairing/line_pairing_test.cpp
    core/project/company_test.cpp
    core/project/date_edits_test.cpp
    core/project/patch_test.cpp
    core/project/project_test.cpp
    core/project/staff_test.cpp
    core/project/trip_breaks_test.cpp
    core/project/trip_details_edits_test.cpp
    core/roster/agreement_test.cpp
    core/roster/exhaustive_test.cpp
    core/roster/handover_test.cpp
    core/roster/roster_test.cpp
    core/roster/seams_test.cpp
    core/rota/rota_test.cpp
    core/record/extras_test.cpp
    core/record/facts_test.cpp
    core/rota/rota_month_test.cpp
    core/schedule/model_test.cpp
    core/schedule/plan_test.cpp
    core/text/zone_table_test.cpp
    core/text/words_test.cpp
)
target_sources(core_tests PRIVATE core_main.cpp)
target_link_libraries(core_tests PRIVATE PkgConfig::XLSXWRITER hwy::hwy)
homeward_precompile(core_tests <gmock/gmock.h>)

function(homeward_add_suite suite)
    target_link_libraries(${suite} PRIVATE test_support GTest::gmock)
    set_target_properties(${suite} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    homeward_optimise_lightly(${suite} -Og)
    gtest_discover_tests(${suite} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
endfunction()
homeward_add_suite(core_tests)

# The other tests need this machine's own programs, or Qt's test library.
if(CMAKE_CROSSCOMPILING)
    return()
endif()
find_package(Qt6 REQUIRED COMPONENTS Test)

add_executable(cli_tests
    app/cli_test.cpp
    app/company_test.cpp
    app/corpus_test.cpp
    app/dates_test.cpp
    app/duties_cli_test.cpp
    app/exports_test.cpp
    app/limits_test.cpp
    app/presets_test.cpp
    app/released_test.cpp
    app/repair_test.cpp
    app/roster_test.cpp
    app/rota_cli_test.cpp
    app/record_cli_test.cpp
    app/routes_test.cpp
    app/saving_test.cpp
    app/timeline_test.cpp
    app/tods_test.cpp
)
target_sources(cli_tests PRIVATE core_main.cpp)
target_link_libraries(cli_tests PRIVATE homeward_cli)
target_compile_definitions(cli_tests PRIVATE CLI_PROGRAM="$<TARGET_FILE:homeward-cli>")
add_dependencies(cli_tests homeward-cli)

add_executable(ui_tests
    ui/company_test.cpp
    ui/crews_test.cpp
    ui/dates_test.cpp
    ui/day_test.cpp
    ui/duties_page_test.cpp
    ui/editing_test.cpp
    ui/files_test.cpp
    ui/main.cpp
    ui/month_test.cpp
    ui/routes_test.cpp
    ui/rota_page_test.cpp
    ui/record_test.cpp
    ui/rules_test.cpp
    ui/staff_test.cpp
    ui/stress_test.cpp
    ui/views_test.cpp
    ui/window_fixture.cpp
)
target_link_libraries(ui_tests PRIVATE homeward_ui Qt6::Test)

homeward_add_suite(cli_tests)
homeward_add_suite(ui_tests)

add_test(NAME Window.TheChartsPassTheirTestsWithoutQtCharts
         COMMAND ui_tests --gtest_filter=Window.BarsStand*:Window.AClickOnTheTradeOff*:Window.*FromItsChart)
set_tests_properties(Window.TheChartsPassTheirTestsWithoutQtCharts PROPERTIES ENVIRONMENT HOMEWARD_PLAIN_CHARTS=1)

add_test(NAME Library.InstallsAndProgramsUseIt
         COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DCOMPILER=${CMAKE_CXX_COMPILER}
                 -DFLAGS=${CMAKE_CXX_FLAGS} -P ${CMAKE_CURRENT_SOURCE_DIR}/library_test.cmake)

add_test(NAME Layout.NoFolderOfTheCoreIncludesALaterOne
         COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/layers_test.cmake)

# Always compiled, so that they are linted and cannot rot.
add_library(released_program OBJECT library/released_program.cpp)
target_link_libraries(released_program PRIVATE homeward_schedule)
add_library(fuzz_main OBJECT fuzz/main.cpp)
target_link_libraries(fuzz_main PUBLIC test_support)
if(HOMEWARD_FUZZ)
    add_executable(homeward-fuzz)
    target_link_libraries(homeward-fuzz PRIVATE fuzz_main)
    target_link_options(homeward-fuzz PRIVATE -fsanitize=fuzzer)
endif()

add_subdirectory(benchmarks)
add_subdirectory(bdsp)
