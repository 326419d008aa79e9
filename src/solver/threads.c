/* CHOLMOD opens four OpenMP threads whatever the machine, and OpenBLAS comes with OpenMP's threads,
 * with its own, or with none. Left alone, they spin against each other. */
#include <dlfcn.h>
#include <omp.h>

#include "solver/factor.h"

enum { OPENBLAS_OWN_THREADS = 1, OPENBLAS_OPENMP = 2 };

static const double FLOPS_WORTH_THREADS = 2e10;

ThreadLimit thread_limit_begin(double flops)
{
    ThreadLimit limit = {omp_get_max_threads(), omp_get_max_active_levels()};
    int threads = flops > FLOPS_WORTH_THREADS ? limit.threads : 1;
    int (*get_flavour)(void) = dlsym(RTLD_DEFAULT, "openblas_get_parallel");
    void (*set_threads)(int) = dlsym(RTLD_DEFAULT, "openblas_set_num_threads");
    int flavour = get_flavour && set_threads ? get_flavour() : 0;
    if (flavour == OPENBLAS_OWN_THREADS)
        set_threads(threads);
    if (flavour != OPENBLAS_OPENMP || threads == 1) {
        omp_set_num_threads(1);
        omp_set_max_active_levels(0);
    }
    return limit;
}

void thread_limit_end(const ThreadLimit *limit)
{
    omp_set_num_threads(limit->threads);
    omp_set_max_active_levels(limit->levels);
}
