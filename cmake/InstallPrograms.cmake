# The two programs with what a desktop needs, and the Debian packages.

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(data ${CMAKE_INSTALL_DATADIR})
set(docs ${data}/doc/homeward)

install(TARGETS homeward homeward-cli)
install(DIRECTORY samples DESTINATION ${data}/homeward)
install(FILES ${homeward_translations} DESTINATION ${data}/homeward/translations)
install(FILES README.md CHANGELOG.md DESTINATION ${docs})
install(DIRECTORY docs DESTINATION ${docs})
install(FILES resources/homeward.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES resources/homeward.desktop DESTINATION ${data}/applications)
install(FILES resources/homeward.xml DESTINATION ${data}/mime/packages)
install(FILES resources/homeward.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES resources/homeward.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME homeward-cli.1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Homeward project" CACHE STRING "The maintainer that the packages name")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME homeward)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION
    "Plans the round trips, duties and rotas of a bus company, makes its monthly\nrosters, and keeps the record.")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# These are loaded while running, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, tzdata, fonts-dejavu-core")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libhomeward-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The solver and the model, as a C++20 library that needs no Qt.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS libhwy-dev)

include(CPack)
