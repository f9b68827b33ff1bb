add_library(homeward_pairing STATIC
    chain_search.cpp
    chains.cpp
    company_pairing.cpp
    dated_company.cpp
    dated_line.cpp
    itinerary.cpp
    line_pairing.cpp
    line_runs.cpp
    pairing.cpp
    week_plans.cpp
)
target_link_libraries(homeward_pairing PUBLIC homeward_labour)
