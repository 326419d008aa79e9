#include "base/embedded.h"

#include <stdlib.h>
#include <string.h>

static int compare_path(const void *path, const void *file)
{
    return strcmp(path, ((const EmbeddedFile *)file)->path);
}

const EmbeddedFile *embedded_file(const char *path)
{
    return bsearch(path, EMBEDDED_FILES, (size_t)EMBEDDED_FILE_COUNT, sizeof *EMBEDDED_FILES,
                   compare_path);
}
