# The libraries behind src/solver.
find_path(SUITESPARSE_INCLUDE cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(UMFPACK_LIBRARY umfpack REQUIRED)
target_include_directories(luaster_core SYSTEM PRIVATE ${SUITESPARSE_INCLUDE})
target_link_libraries(luaster_core PUBLIC ${CHOLMOD_LIBRARY} ${UMFPACK_LIBRARY})
