cmake_minimum_required(VERSION 3.20)
project(luaster VERSION 0.1.0 LANGUAGES C
  DESCRIPTION "Finite-element heat solver that speaks Code_Aster's command language in Lua")

option(LUASTER_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(LUASTER_FUZZ "Build the libFuzzer harnesses of tests/fuzz (needs clang)" OFF)
option(LUASTER_WERROR "Treat warnings as errors" OFF)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CMOCKA QUIET IMPORTED_TARGET cmocka)
option(LUASTER_TESTS "Build the tests (the default where cmocka is installed)" ${CMOCKA_FOUND})

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_STANDARD 17)
set(CMAKE_C_FLAGS_RELEASE "-O2 -g1")
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE LUASTER_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wno-psabi -fno-math-errno
  $<$<BOOL:${LUASTER_WERROR}>:-Werror>)
if(LUASTER_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(LUASTER_SANITIZE OR LUASTER_FUZZ)
  set(CMAKE_C_FLAGS_RELEASE "-O1 -g1 -fno-omit-frame-pointer")
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

find_package(OpenMP REQUIRED)
pkg_check_modules(LUA REQUIRED IMPORTED_TARGET lua5.4)
pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-0.1)
pkg_check_modules(READLINE REQUIRED IMPORTED_TARGET readline)
pkg_check_modules(CAIRO REQUIRED cairo)
pkg_search_module(HDF5 REQUIRED hdf5-openmpi hdf5)
find_path(MED_INCLUDE med.h REQUIRED)

# The layers, lowest first. Each uses only those before it.
set(layers base function mesh element geometry model option solver assembly analysis post io picture)
list(TRANSFORM layers REPLACE ".+" "src/\\0/*.c" OUTPUT_VARIABLE patterns)
file(GLOB core_sources CONFIGURE_DEPENDS ${patterns})
include(cmake/Embedded.cmake)
add_library(luaster_core STATIC ${core_sources} embedded_files.c)
target_include_directories(luaster_core PUBLIC src)
# MED and Cairo are loaded when first used, so only their headers are needed here.
target_include_directories(luaster_core SYSTEM PRIVATE ${MED_INCLUDE} ${HDF5_INCLUDE_DIRS}
  ${CAIRO_INCLUDE_DIRS})
target_link_libraries(luaster_core PUBLIC OpenMP::OpenMP_C PkgConfig::YAML m ${CMAKE_DL_LIBS})
include(cmake/Solvers.cmake)

# core_modules.h holds CORE_MODULE(NAME) for each src/binding/modules/NAME.c.
file(GLOB binding_sources CONFIGURE_DEPENDS src/binding/*.c)
file(GLOB module_sources CONFIGURE_DEPENDS src/binding/modules/*.c)
list(TRANSFORM module_sources REPLACE ".*/(.*)\\.c" "CORE_MODULE(\\1)" OUTPUT_VARIABLE modules)
list(JOIN modules "\n" modules)
file(CONFIGURE OUTPUT generated/core_modules.h CONTENT "${modules}\n")
add_library(luaster_binding OBJECT ${binding_sources} ${module_sources})
target_include_directories(luaster_binding PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_include_directories(luaster_binding SYSTEM PUBLIC ${LUA_INCLUDE_DIRS})
target_link_libraries(luaster_binding PUBLIC luaster_core)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.c)
add_executable(luaster ${cli_sources})
target_link_libraries(luaster PRIVATE luaster_binding PkgConfig::LUA PkgConfig::READLINE)

# Neither library may be unloaded, since OpenMP's threads outlive their last call.
set(library_options LINKER:-z,nodelete LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)

# What `require "luaster"` loads. It takes Lua's functions from the interpreter.
add_library(luaster_lua MODULE $<TARGET_OBJECTS:luaster_binding>)
set_target_properties(luaster_lua PROPERTIES PREFIX "" OUTPUT_NAME luaster)
target_link_libraries(luaster_lua PRIVATE luaster_core)
target_link_options(luaster_lua PRIVATE ${library_options})

# The C interface.
file(GLOB api_sources CONFIGURE_DEPENDS src/api/*.c)
add_library(luaster_library SHARED ${api_sources})
set_target_properties(luaster_library PROPERTIES OUTPUT_NAME luaster EXPORT_NAME luaster
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(luaster_library PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(luaster_library PRIVATE luaster_core)
target_link_options(luaster_library PRIVATE ${library_options})

include(cmake/Install.cmake)
include(cmake/Package.cmake)
if(LUASTER_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(LUASTER_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
