find_package(benchmark REQUIRED)

add_executable(homeward-benchmarks
    feed.cpp
    main.cpp
    planning.cpp
    roster.cpp
    window.cpp
)
target_link_libraries(homeward-benchmarks PRIVATE test_support homeward_ui benchmark::benchmark)
homeward_optimise_lightly(homeward-benchmarks)
