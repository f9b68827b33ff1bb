# Strict warnings, and the tools that make a build quick where they are installed.

if(MSVC)
    add_compile_options(/W4 /permissive- /utf-8 /bigobj)
else()
    # Indices are plain ints, as in Qt, so conversions of sign are left out.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
                        -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
                        -Wno-missing-field-initializers)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The base folder lets clones in other places share the cache, and the sloppiness lets it serve
    # files that use a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
                                    CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold HAVE_MOLD)
if(HAVE_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# For code that waits on files or people: -O3 would only make it slower to build. A level may
# follow the target.
function(homeward_optimise_lightly target)
    set(level ${ARGN} -O1)
    list(GET level 0 level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
    endif()
endfunction()

# For a target of many folders, each of which would read these headers again.
function(homeward_precompile target)
    target_precompile_headers(${target} PRIVATE <algorithm> <chrono> <functional> <map> <memory> <optional> <set>
                              <QDateTime> <QHash> <QLocale> <QCoreApplication> <QRegularExpression> ${ARGN})
endfunction()

# Most of a file's time goes on the headers that it shares with its neighbours, so the files of a folder are
# compiled as one. Their private names must therefore differ.
function(homeward_batch_by_folder directory)
    get_directory_property(targets DIRECTORY ${directory} BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
        get_target_property(sources ${target} SOURCES)
        list(FILTER sources INCLUDE REGEX "^[a-z_/]+\\.cpp$")
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH folder)
            string(MAKE_C_IDENTIFIER "in_${folder}" batch)
            set_source_files_properties(${directory}/${source} DIRECTORY ${directory} PROPERTIES UNITY_GROUP ${batch})
        endforeach()
    endforeach()
    get_directory_property(children DIRECTORY ${directory} SUBDIRECTORIES)
    foreach(child IN LISTS children)
        homeward_batch_by_folder(${child})
    endforeach()
endfunction()
cmake_language(DEFER CALL homeward_batch_by_folder ${PROJECT_SOURCE_DIR})
