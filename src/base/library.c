#include "base/library.h"

#include <dlfcn.h>

#include "base/memory.h"

enum { SPARE_BYTES = 32 << 20 };

Status library_check_room(Context *context)
{
    return memory_has_room(SPARE_BYTES, true) ? STATUS_OK : FAILED(context, OUT_OF_MEMORY);
}

static Status cannot_load(Context *context, const char *file, const char *package)
{
    const char *cause = dlerror();
    if (strstr(cause, "failed to map") || strstr(cause, "cannot map") || strstr(cause, "allocate"))
        return FAILED(context, "out of memory while loading %s; allow more memory", file);
    return FAILED(context, "cannot load %s (%s); install it with `sudo apt install %s`", file,
                  cause, package);
}

Status library_load(Context *context, const char *file, const char *package,
                    const char *const *names, void *table)
{
    TRY(library_check_room(context));
    void *library = dlopen(file, RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
    if (!library)
        return cannot_load(context, file, package);
    size_t found = 0;
    for (void *function; names[found] && (function = dlsym(library, names[found])); found++)
        memcpy((char *)table + found * sizeof function, &function, sizeof function);
    dlclose(library);
    if (names[found])
        return FAILED(context, "%s has no function %s; install a newer %s", file, names[found],
                      package);
    return library_check_room(context);
}
