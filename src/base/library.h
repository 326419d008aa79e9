/* The functions of a shared library, loaded when first needed so that start-up stays short:
 *
 *     #define CAIRO_FUNCTIONS(F) F(cairo_create) F(cairo_destroy)
 *     typedef struct { CAIRO_FUNCTIONS(LIBRARY_POINTER) } Cairo;
 *
 *     Cairo cairo;
 *     TRY(LIBRARY_LOAD(context, "libcairo.so.2", "libcairo2", CAIRO_FUNCTIONS, &cairo));
 *     cairo.cairo_create(surface);
 *
 * The library's own header gives the pointers their types. A library is never unloaded, and loading
 * it again costs only the look-up of the names. */
#pragma once

#include "base/context.h"

#define LIBRARY_POINTER(function) __typeof__(function) *(function);
#define LIBRARY_NAME(function) #function,

#define LIBRARY_LOAD(context, file, package, FUNCTIONS, table) \
    library_load(context, file, package, (const char *const[]){FUNCTIONS(LIBRARY_NAME) NULL}, table)

/* HDF5, Cairo and the like crash when one of their small allocations fails. So they are called only
 * with memory to spare: `library_load` sees to that, and so must whoever takes much after it. */
MUST_CHECK Status library_check_room(Context *context);

/* Fills `table` with one pointer for each name of a null-terminated list. A failure names the
 * Debian package to install. */
MUST_CHECK Status library_load(Context *context, const char *file, const char *package,
                               const char *const *names, void *table);
