add_library(homeward_rota STATIC
    checker.cpp
    figures.cpp
    make_rotas.cpp
    search/frames.cpp
    search/layout.cpp
    search/levelling.cpp
    search/row_test.cpp
    search/swaps.cpp
    week.cpp
)
target_link_libraries(homeward_rota PUBLIC homeward_duties)
