add_library(homeward_pairing STATIC
    basings.cpp
    chain_search.cpp
    chains.cpp
    company_pairing.cpp
    dated_company.cpp
    dated_line.cpp
    depot_splits.cpp
    excess.cpp
    itinerary.cpp
    line_mending.cpp
    line_pairing.cpp
    line_runs.cpp
    mending.cpp
    pairing.cpp
    week_plans.cpp
)
target_link_libraries(homeward_pairing PUBLIC homeward_labour)
