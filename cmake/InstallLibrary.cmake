# The solver and the model, as the CMake package Homeward.

include(CMakePackageConfigHelpers)

set_target_properties(homeward_assignment PROPERTIES EXPORT_NAME assignment)
set_target_properties(homeward_schedule PROPERTIES EXPORT_NAME homeward)

# Each of these is a promise, so the list stays short.
set(public_headers
    homeward.h
    assignment/cost_matrix.h assignment/matching.h assignment/paper_search.h assignment/solve.h assignment/watch.h
    schedule/line.h schedule/rules.h schedule/week.h
)
set(include_folder ${CMAKE_INSTALL_INCLUDEDIR}/homeward)
foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES core/${header} DESTINATION ${include_folder}/${folder} COMPONENT library)
endforeach()

install(TARGETS homeward_assignment homeward_schedule EXPORT HomewardTargets
        ARCHIVE COMPONENT library INCLUDES DESTINATION ${include_folder})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Homeward)
write_basic_package_version_file(HomewardConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT HomewardTargets NAMESPACE Homeward:: DESTINATION ${package_folder} COMPONENT library)
install(FILES cmake/HomewardConfig.cmake ${PROJECT_BINARY_DIR}/HomewardConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT library)
