add_executable(bdsp
    bdsp.cpp
)
target_link_libraries(bdsp PRIVATE homeward_cutting)
