pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)

add_library(homeward_formats STATIC
    cell_styles.cpp
    cell_times.cpp
    code_pages.cpp
    compound_file.cpp
    csv_reader.cpp
    csv_writer.cpp
    decode.cpp
    delimited.cpp
    files.cpp
    json_node.cpp
    ods.cpp
    table.cpp
    windows_code_pages.cpp
    workbook.cpp
    xls.cpp
    xlsx.cpp
    xlsx_writer.cpp
    xml_walk.cpp
    zip_reader.cpp
    zip_writer.cpp
)
target_link_libraries(homeward_formats
    PUBLIC homeward_text
    PRIVATE PkgConfig::ZIP PkgConfig::UCHARDET PkgConfig::XLSXWRITER
)

# The macros of windows.h must not reach the other files.
set_source_files_properties(windows_code_pages.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
