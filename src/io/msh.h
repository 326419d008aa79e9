/* What the parts of the reader of Gmsh's MSH files share. */
#pragma once

#include "io/draft.h"
#include "io/readers.h"

typedef struct {
    Word name; /* empty if it has none */
    IndexList cells;
} Physical;

typedef struct {
    Draft draft;
    Scanner *scanner;
    const Input *input; /* may be null */
    int version;        /* 1, 2 or 4 */
    bool swapped;       /* a binary file has the other byte order */
    size_t size_width;  /* of a size_t in a binary file */
    bool warned;

    Tags physical_keys;
    Physical *physicals; /* [physical_keys.count] */
    Offset physical_capacity;

    /* Version 4: the physical groups of entity e are memberships[entity_start[e]...[e + 1]]. */
    Tags entity_keys;
    IndexList entity_start, memberships;

    /* Versions 1 and 2 write an element again for each further group that it is in. */
    Tags fingerprints;
    IndexList fingerprinted; /* the cell of each */
} Msh;

/* Values of the file, in text or in binary. An int has four bytes, a size `size_width`. */
MUST_CHECK Status msh_ints(Msh *msh, int count, const char *what, int64_t *values);
MUST_CHECK Status msh_sizes(Msh *msh, int count, const char *what, int64_t *values);
MUST_CHECK Status msh_reals(Msh *msh, int count, const char *what, double *values);
MUST_CHECK Status msh_end_record(Msh *msh);

/* Moves to the start of the next line, where binary values begin. */
void msh_begin_values(Msh *msh);

/* Lets an interrupt through, and gives back the memory of what has been read. */
MUST_CHECK Status msh_pause(Msh *msh);
enum { PAUSE_EVERY = 1 << 16 }; /* records */

/* The type of cell for Gmsh's number, and how many nodes the file gives for it. */
MUST_CHECK Status msh_cell_type(Msh *msh, int64_t code, CellType *type, int *nodes);

/* One key for a dimension, from 0 to 3, and a tag whose sign is only an orientation. */
static inline int64_t msh_key(int64_t dimension, int64_t tag)
{
    return 4 * (tag < 0 ? -tag : tag) + dimension;
}

/* The index of a physical group, which is made if it is new. */
MUST_CHECK Status msh_physical(Msh *msh, int64_t dimension, int64_t tag, Index *index);
MUST_CHECK Status msh_read_names(Msh *msh);
MUST_CHECK Status msh_make_groups(Msh *msh);

/* The content of sections, in versions 1 and 2 and in version 4.1. */
MUST_CHECK Status msh2_read_nodes(Msh *msh);
MUST_CHECK Status msh2_read_elements(Msh *msh);
MUST_CHECK Status msh4_read_entities(Msh *msh);
MUST_CHECK Status msh4_read_nodes(Msh *msh);
MUST_CHECK Status msh4_read_elements(Msh *msh);
