add_library(homeward_planning STATIC
    company_plan.cpp
    conditions_cost.cpp
    fewest_crews.cpp
    fit_crews.cpp
    plan_trials.cpp
    roster_orders.cpp
    rota_crews.cpp
    rota_month.cpp
    rota_plans.cpp
    staff_plans.cpp
)
target_link_libraries(homeward_planning PUBLIC homeward_roster)
