add_library(homeward_schedule STATIC
    advice.cpp
    alternatives.cpp
    away_row.cpp
    betas.cpp
    departures.cpp
    line.cpp
    overrules.cpp
    plan.cpp
    plan_crews.cpp
    proof.cpp
    rules.cpp
    squared_matrix.cpp
    trade_off.cpp
    warnings.cpp
)
target_link_libraries(homeward_schedule PUBLIC homeward_assignment PRIVATE hwy::hwy)
