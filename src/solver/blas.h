/* The BLAS behind CHOLMOD, UMFPACK and PETSc: loading it safely, and limiting its threads. */
#pragma once

#include "base/library.h"

/* Loading takes several milliseconds, so a study that needs no large factor never does it. */
MUST_CHECK Status blas_load(Context *context);

/* SONAME("cholmod", CHOLMOD_MAIN_VERSION) */
#define SONAME(name, version) "lib" name ".so." STRINGIFIED(version)
#define STRINGIFIED(token) #token

typedef struct {
    int threads, levels;
} ThreadLimit;

ThreadLimit thread_limit_begin(double flops);
void thread_limit_end(const ThreadLimit *limit);

/* Holds the BLAS and CHOLMOD to the threads that so much work can use, to the end of a block. */
#define LIMIT_THREADS(flops) \
    __attribute__((cleanup(thread_limit_end), unused)) ThreadLimit limit = thread_limit_begin(flops)
