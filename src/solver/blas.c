#include "solver/blas.h"

#include <dlfcn.h>
#include <omp.h>

#include "solver/factor.h"

enum { OPENBLAS_OWN_THREADS = 1, OPENBLAS_OPENMP = 2 };

static const size_t OPENBLAS_BUFFER = 136 << 20, OPENBLAS_CODE = 64 << 20;
static const double FLOPS_WORTH_THREADS = 2e10;

/* Null unless the BLAS is loaded and has that function. */
static void *blas_function(const char *name)
{
    void *library = dlopen("libblas.so.3", RTLD_LAZY | RTLD_NOLOAD);
    if (!library)
        return NULL;
    void *function = dlsym(library, name);
    dlclose(library);
    return function;
}

void dpotrf_(const char *triangle, const int *n, double *A, const int *stride, int *info, size_t);
#define LAPACK_FUNCTIONS(F) F(dpotrf_)

/* OpenBLAS retries for ever when it cannot map its buffers. So the room for them is tried first,
 * and a token factorisation makes it take them before a large factor can. */
Status blas_load(Context *context)
{
    if (blas_function("dgemm_"))
        return STATUS_OK;
    size_t size = OPENBLAS_CODE + (size_t)(omp_get_max_threads() + 1) * OPENBLAS_BUFFER;
    if (!memory_has_room(size, false))
        return FAILED(context, FACTOR_TOO_LARGE);
    struct {
        LAPACK_FUNCTIONS(LIBRARY_POINTER)
    } lapack;
    TRY(LIBRARY_LOAD(context, "liblapack.so.3", "libopenblas0-openmp", LAPACK_FUNCTIONS, &lapack));
    int one = 1, info = 0;
    lapack.dpotrf_("L", &one, &(double){1}, &one, &info, 1);
    return STATUS_OK;
}

/* CHOLMOD opens four OpenMP threads whatever the machine, and OpenBLAS comes with OpenMP's threads,
 * with its own, or with none. Left alone, they spin against each other. */
ThreadLimit thread_limit_begin(double flops)
{
    ThreadLimit limit = {omp_get_max_threads(), omp_get_max_active_levels()};
    int threads = flops > FLOPS_WORTH_THREADS ? limit.threads : 1;
    int (*get_flavour)(void) = blas_function("openblas_get_parallel");
    void (*set_threads)(int) = blas_function("openblas_set_num_threads");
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
