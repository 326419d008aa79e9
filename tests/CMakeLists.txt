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

# Busted runs inside the program, so that sanitizers see the specs too.
file(GLOB_RECURSE specs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} spec/*_spec.lua)
foreach(spec IN LISTS specs)
  add_test(NAME ${spec} COMMAND luaster tests/spec/run.lua tests/${spec}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

add_test(NAME testcases COMMAND luaster --quiet test testcases WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
