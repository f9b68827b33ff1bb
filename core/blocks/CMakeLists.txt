find_path(LEMON_HEADERS lemon/network_simplex.h REQUIRED)

add_library(homeward_blocks STATIC
    chaining.cpp
    fewest_buses.cpp
)
target_include_directories(homeward_blocks SYSTEM PRIVATE ${LEMON_HEADERS})
target_compile_definitions(homeward_blocks PRIVATE LEMON_ONLY_TEMPLATES)
target_link_libraries(homeward_blocks PUBLIC homeward_network)
