/* The options of catalog/options.yaml: the only way to an integral. */
#pragma once

#include "option/kernels.h"

typedef enum {
    GIVES_MATRIX,        /* [nodes][nodes] */
    GIVES_VECTOR,        /* [nodes] */
    GIVES_POINT_VECTORS, /* [points][dimension] */
    GIVES_POINT_VALUES,  /* [points] */
    GIVES_CELL_VALUE,
} Gives;

#define USES(coefficient) (1U << COEF_##coefficient)

/* A kernel, with its points and its inputs. */
typedef struct {
    Kernel *kernel;
    Family family;
    unsigned needs;        /* NEED_ flags */
    unsigned coefficients; /* USES flags */
    unsigned slopes;       /* likewise */
} Integral;

enum { MAX_INTEGRALS = 2 };

typedef struct {
    const char *name;
    TermKind term; /* what it is computed on */
    Gives gives;
    Integral integrals[MAX_INTEGRALS]; /* summed; the second may have no kernel */
} Option;

extern const Option OPTIONS[];
extern const int OPTION_COUNT;

/* Null for an unknown name. */
const Option *option_named(const char *name);

/* The _R or the _F form of an option, as the term's coefficients are numbers or not. An option
 * that has one form only is found by its whole name. */
const Option *option_for(const char *stem, const Term *term);

/* How many numbers an option gives for one cell. */
int option_size(const Option *option, const Element *basis);
