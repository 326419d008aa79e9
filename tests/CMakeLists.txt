pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

# One program for each unit/test_NAME.c; the folder's other sources are their shared fixtures.
file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.c)
file(GLOB fixtures CONFIGURE_DEPENDS unit/*.c)
list(FILTER fixtures EXCLUDE REGEX "/test_[^/]*$")
set(unit_libraries luaster_core PkgConfig::CMOCKA)
if(fixtures)
  add_library(fixtures STATIC ${fixtures})
  target_link_libraries(fixtures PUBLIC ${unit_libraries})
  set(unit_libraries fixtures)
endif()
foreach(source IN LISTS unit_tests)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${unit_libraries})
  add_test(NAME unit/${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
target_link_libraries(test_api PRIVATE luaster_library)

# Busted runs inside the program, so that sanitizers see the specs too. They cannot follow into
# MPI, another allocator or the clients of an installation.
file(GLOB_RECURSE specs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} spec/*_spec.lua)
if(LUASTER_SANITIZE)
  list(FILTER specs EXCLUDE REGEX "^spec/(parallel|memory|install)/")
else()
  add_library(failing_allocator MODULE spec/memory/failing_allocator.c)
endif()
foreach(spec IN LISTS specs)
  add_test(NAME ${spec} COMMAND luaster tests/spec/run.lua tests/${spec}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  if(spec MATCHES "^spec/parallel/")
    set_tests_properties(${spec} PROPERTIES PROCESSORS 2)
  endif()
endforeach()

add_test(NAME testcases COMMAND luaster --quiet test testcases WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

# Tests run side by side, so a thread that waits must not spin; and a hang is a failure.
get_property(tests DIRECTORY PROPERTY TESTS)
set(leaks suppressions=${CMAKE_CURRENT_SOURCE_DIR}/foreign_leaks.supp:print_suppressions=0)
set_tests_properties(${tests} PROPERTIES TIMEOUT 300
  ENVIRONMENT "OMP_WAIT_POLICY=passive;LSAN_OPTIONS=${leaks}")
