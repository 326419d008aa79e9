# Run by CPack: asks dpkg which package holds each library that is loaded on demand.
set(depends "libopenblas0-openmp | libopenblas0" fonts-dejavu-core)
foreach(library IN LISTS CPACK_LUASTER_ON_DEMAND)
  file(REAL_PATH ${library} file)
  execute_process(COMMAND dpkg-query --search ${file} OUTPUT_VARIABLE owner COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCH "^[^:]+" owner "${owner}")
  list(APPEND depends ${owner})
endforeach()
list(JOIN depends ", " CPACK_DEBIAN_MAIN_PACKAGE_DEPENDS)
