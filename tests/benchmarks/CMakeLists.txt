find_package(benchmark REQUIRED)
find_library(LEMON lemon REQUIRED)

add_executable(homeward-benchmarks
    bottleneck.cpp
    company.cpp
    day_of_duties.cpp
    feed.cpp
    lemon_bisection.cpp
    main.cpp
    pairing.cpp
    planning.cpp
    roster.cpp
    rotas.cpp
    sheets.cpp
    staff.cpp
    window.cpp
    years.cpp
)
target_link_libraries(homeward-benchmarks PRIVATE test_support homeward_ui benchmark::benchmark ${LEMON})

# The baseline is measured, so it keeps the full optimisation that the rest of this folder does without.
homeward_optimise_lightly(homeward-benchmarks)
set_source_files_properties(lemon_bisection.cpp bottleneck.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
