add_library(homeward_schedule STATIC
    advice.cpp
    alternatives.cpp
    away_row.cpp
    betas.cpp
    breaks.cpp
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

# Highway includes this file again for each instruction set.
set_source_files_properties(away_row.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
