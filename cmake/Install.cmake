# What `cmake --install` puts where. The installed tree can be moved as a whole.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME main)
set(CMAKE_INSTALL_LIBDIR lib CACHE PATH "Where the C library goes, under the prefix")
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(data ${CMAKE_INSTALL_DATADIR}/luaster)

install(TARGETS luaster)
install(TARGETS luaster_lua DESTINATION lib/lua/5.4)
install(TARGETS luaster_library EXPORT luaster INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/luaster TYPE INCLUDE)

install(EXPORT luaster NAMESPACE luaster:: FILE luaster-config.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/luaster)
write_basic_package_version_file(luaster-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/luaster-config-version.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/luaster)

file(RELATIVE_PATH pkgconfig_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
  ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(packaging/luaster.pc.in luaster.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/luaster.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES packaging/luaster.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/luaster.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
  RENAME luaster)
install(DIRECTORY testcases editor DESTINATION ${data})
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

# The manual links to these folders as they lie in the checkout.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/links)
foreach(folder ${CMAKE_INSTALL_FULL_DATADIR}/luaster/testcases ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  cmake_path(GET folder FILENAME name)
  file(RELATIVE_PATH target ${CMAKE_INSTALL_FULL_DOCDIR} ${folder})
  file(CREATE_LINK ${target} ${PROJECT_BINARY_DIR}/links/${name} SYMBOLIC)
  install(FILES ${PROJECT_BINARY_DIR}/links/${name} TYPE DOC)
endforeach()
