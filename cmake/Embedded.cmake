# Makes embedded_files.c, which holds the catalogue as text and the Lua modules as bytecode.
add_executable(precompile tools/precompile.c)
target_link_libraries(precompile PRIVATE PkgConfig::LUA)

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS catalog/*.yaml)
file(GLOB_RECURSE lua_paths CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} lua/*.lua)
set(compiled ${PROJECT_BINARY_DIR}/compiled)
foreach(path IN LISTS lua_paths)
  string(REGEX REPLACE "^lua/|(/init)?\\.lua$" "" module ${path})
  string(REPLACE / . module ${module})
  cmake_path(GET path PARENT_PATH folder)
  file(MAKE_DIRECTORY ${compiled}/${folder})
  add_custom_command(OUTPUT ${compiled}/${path} DEPENDS precompile ${path} VERBATIM
    COMMAND precompile ${PROJECT_SOURCE_DIR}/${path} ${compiled}/${path} ${module})
  list(APPEND embedded ${compiled}/${path})
endforeach()

add_custom_command(OUTPUT embedded_files.c DEPENDS ${embedded} cmake/write_embedded.cmake VERBATIM
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DCOMPILED=${compiled}
          -DOUTPUT=embedded_files.c -P ${PROJECT_SOURCE_DIR}/cmake/write_embedded.cmake)
