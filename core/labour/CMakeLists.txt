add_library(homeward_labour STATIC
    agreement.cpp
    allowances.cpp
    between_shifts.cpp
    calendar_windows.cpp
    counts.cpp
    horizon.cpp
    in_shift.cpp
    judge.cpp
    rolling_windows.cpp
    rule.cpp
    rule_choices.cpp
    rulebook.cpp
    terms.cpp
    work_log.cpp
)
target_link_libraries(homeward_labour PUBLIC homeward_network)
