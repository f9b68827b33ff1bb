# Installs the library alone, and builds and runs the example exactly as docs/library.md prints it,
# and a program that was written against an earlier release.

set(work ${BUILD}/tests/library)
file(REMOVE_RECURSE ${work})
file(READ ${CMAKE_CURRENT_LIST_DIR}/../docs/library.md page)

function(extract language variable)
    if(NOT page MATCHES "```${language}\n([^`]*)```")
        message(FATAL_ERROR "docs/library.md has no ${language} block")
    endif()
    set(${variable} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

function(run)
    execute_process(COMMAND ${ARGV} OUTPUT_VARIABLE printed ECHO_OUTPUT_VARIABLE COMMAND_ERROR_IS_FATAL ANY)
    set(printed "${printed}" PARENT_SCOPE)
endfunction()

extract(cpp program)
extract(cmake lists)
extract(text expected)
file(WRITE ${work}/main.cpp "${program}")
file(WRITE ${work}/CMakeLists.txt "${lists}"
     "add_executable(released ${CMAKE_CURRENT_LIST_DIR}/library/released_program.cpp)\n"
     "target_compile_options(released PRIVATE -Wall -Wextra -Werror)\n"
     "target_link_libraries(released Homeward::homeward)\n")

run(${CMAKE_COMMAND} --install ${BUILD} --component library --prefix ${work}/prefix)
run(${CMAKE_COMMAND} -S ${work} -B ${work}/build -G Ninja -DCMAKE_PREFIX_PATH=${work}/prefix
    -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS} -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON)
run(${CMAKE_COMMAND} --build ${work}/build)
run(${work}/build/released)
run(${work}/build/example)
if(NOT printed STREQUAL expected)
    message(FATAL_ERROR "The example printed:\n${printed}")
endif()
