/* Where the matrices of a problem have entries, on this rank's rows. */
#pragma once

#include "assembly/domain.h"

/* The two blocks have a row per unknown, and no values. */
typedef struct Pattern {
    const Numbering *numbering;
    Sparse free;  /* columns: the unknowns */
    Sparse fixed; /* columns: the offsets of the eliminated nodes */
} Pattern;

/* Couples the degrees of freedom of each item of the domains. */
MUST_CHECK Status pattern_create(Context *context, const Numbering *numbering,
                                 Domain *const *domains, int count, Pattern **pattern);
void pattern_free(Pattern *pattern);
DEFINE_OWNED(Pattern, pattern_free)
