# Highway's own release installs no CMake package. On Debian a patch adds one.
if(NOT TARGET hwy::hwy)
    add_library(hwy::hwy STATIC IMPORTED)
    set_target_properties(hwy::hwy PROPERTIES
        IMPORTED_LOCATION $ENV{HOMEWARD_WINDOWS_PREFIX}/lib/libhwy.a
        INTERFACE_INCLUDE_DIRECTORIES $ENV{HOMEWARD_WINDOWS_PREFIX}/include
        INTERFACE_COMPILE_DEFINITIONS HWY_STATIC_DEFINE)
endif()
