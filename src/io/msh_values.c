/* The values of an MSH file, whether it is text or binary. */
#include <inttypes.h>

#include "io/msh.h"

enum { PYRAMID_14 = 14, READ_AHEAD = 2048 };

/* Copies `count` binary values of `width` bytes, in this machine's byte order. */
static Status take(Msh *msh, int count, size_t width, const char *what, void *values)
{
    Scanner *scanner = msh->scanner;
    size_t size = (size_t)count * width;
    if (size > (size_t)(scanner->end - scanner->at))
        return SCAN_UNEXPECTED(scanner, ((Word){scanner->end, 0}), what);
    /* The processor does not read ahead across the small pages of a mapped file. */
    __builtin_prefetch(scanner->at + LESSER(READ_AHEAD, scanner->end - scanner->at));
    memcpy(values, scanner->at, size);
    for (size_t i = 0; msh->swapped && i < size; i++)
        ((char *)values)[i] = scanner->at[i ^ (width - 1)];
    scanner->at += size;
    return STATUS_OK;
}

static Status read_integers(Msh *msh, int count, size_t width, const char *what, int64_t *values)
{
    if (msh->scanner->binary && width == sizeof *values)
        return take(msh, count, width, what, values);
    for (int i = 0; i < count; i++) {
        int32_t narrow = 0;
        if (msh->scanner->binary) {
            TRY(take(msh, 1, sizeof narrow, what, &narrow));
            values[i] = narrow;
        } else {
            TRY(scan_integer(msh->scanner, what, &values[i]));
        }
    }
    return STATUS_OK;
}

Status msh_ints(Msh *msh, int count, const char *what, int64_t *values)
{
    return read_integers(msh, count, sizeof(int32_t), what, values);
}

Status msh_sizes(Msh *msh, int count, const char *what, int64_t *values)
{
    return read_integers(msh, count, msh->size_width, what, values);
}

Status msh_reals(Msh *msh, int count, const char *what, double *values)
{
    if (msh->scanner->binary)
        return take(msh, count, sizeof *values, what, values);
    for (int i = 0; i < count; i++)
        TRY(scan_real(msh->scanner, what, &values[i]));
    return STATUS_OK;
}

Status msh_end_record(Msh *msh)
{
    return msh->scanner->binary ? STATUS_OK : scan_end_record(msh->scanner);
}

void msh_begin_values(Msh *msh)
{
    if (msh->scanner->binary)
        scan_rest_of_line(msh->scanner);
}

Status msh_pause(Msh *msh)
{
    if (msh->input)
        input_release(msh->input, msh->scanner->at);
    return check_interrupt(msh->scanner->context);
}

Status msh_cell_type(Msh *msh, int64_t code, CellType *type, int *nodes)
{
    if (code == PYRAMID_14) {
        if (!msh->warned)
            note(msh->scanner->context, NOTE_WARNING,
                 "%s: pyramids of 14 nodes lose the centre of their base and no longer match their "
                 "neighbours; mesh with Mesh.SecondOrderIncomplete = 1",
                 msh->scanner->name);
        msh->warned = true;
        *type = PYRAM13;
        *nodes = CELL_SHAPES[PYRAM13].nodes + 1;
        return STATUS_OK;
    }
    for (*type = 0; code > 0 && *type < CELL_TYPE_COUNT; ++*type) {
        *nodes = CELL_SHAPES[*type].nodes;
        if (GMSH_CELLS[*type].code == code)
            return STATUS_OK;
    }
    return SCAN_ERROR(msh->scanner,
                      "elements of Gmsh type %" PRId64 " are not supported; mesh with order 1 or 2",
                      code);
}
