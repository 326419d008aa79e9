/* The readers of .mail, MSH and UNV files, and the decoding of text. The content picks the reader,
 * so the folder of seeds decides which one a run explores. */
#include "io/mesh_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Context context = {0};
    Input input = {(const char *)data, size, false};
    OWNED(Mesh) mesh = NULL;
    MeshFormat format;
    MeshOptions options = {.colour_groups = size % 2};
    Status status = mesh_parse(&context, "fuzzed", &input, options, &mesh, &format);
    /* So small an input is never a reason to run out of memory, and a refusal names the file. */
    if (status != STATUS_OK && (status != STATUS_BAD_INPUT || !strstr(context.message, "fuzzed")))
        abort();
    return 0;
}
