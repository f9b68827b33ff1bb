add_library(homeward_planning STATIC
    company_plan.cpp
    conditions_cost.cpp
    roster_orders.cpp
    staff_plans.cpp
)
target_link_libraries(homeward_planning PUBLIC homeward_roster)
