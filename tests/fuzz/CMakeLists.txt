# One libFuzzer program for each fuzz_NAME.c. docs/files.md tells how to run them.
file(GLOB harnesses CONFIGURE_DEPENDS fuzz_*.c)
foreach(source IN LISTS harnesses)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(${name} PRIVATE luaster_binding PkgConfig::LUA)
endforeach()
