# Two Debian packages: luaster, and luaster-petsc for mpirun.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The luaster project")
set(CPACK_PACKAGE_DESCRIPTION "")
set(CPACK_STRIP_FILES ON)
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_SOURCE_DIR}/cmake/package_dependencies.cmake)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

# CPack could write this file, but would warn of each module, which has no soname.
file(CONFIGURE OUTPUT debian/shlibs
  CONTENT "libluaster ${PROJECT_VERSION_MAJOR} luaster (>= ${PROJECT_VERSION})\n")
set(CPACK_DEBIAN_MAIN_PACKAGE_CONTROL_EXTRA ${PROJECT_BINARY_DIR}/debian/shlibs)

set(CPACK_DEBIAN_MAIN_PACKAGE_NAME luaster)
set(CPACK_DEBIAN_MAIN_DESCRIPTION "The program, the C library, the Lua module and the examples.")
set(CPACK_DEBIAN_MAIN_PACKAGE_SUGGESTS "luaster-petsc, gmsh, lua5.4")

set(CPACK_DEBIAN_PETSC_PACKAGE_NAME luaster-petsc)
set(CPACK_DEBIAN_PETSC_DESCRIPTION "The module that runs a study on several ranks, with PETSc.")
set(CPACK_DEBIAN_PETSC_PACKAGE_DEPENDS "luaster (= ${PROJECT_VERSION}), openmpi-bin")

# dpkg-shlibdeps does not see the libraries that are loaded on demand.
foreach(name cholmod umfpack medC cairo)
  find_library(${name}_LIBRARY ${name} REQUIRED)
  list(APPEND CPACK_LUASTER_ON_DEMAND ${${name}_LIBRARY})
endforeach()

include(CPack)
