/* The degrees of freedom of a model, and who assembles each.
 *
 * There is one per node of the body, and per loose node: one of a skin cell that is off the body
 * but that a load acts on. First come the unknowns, ordered for locality, then the eliminated
 * ones. A vector of temperatures is T = (u, ties u + offsets).
 *
 * Each belongs to one part, which is a thread of a rank. A part computes every cell that touches
 * its rows and writes to no other row, so assembly needs no lock and no message, and its sums do
 * not depend on the number of threads. */
#pragma once

#include "assembly/elimination.h"

enum { MAX_PARTS = 64, OTHER_RANK = 255 };

typedef struct Numbering {
    const Model *model;
    Elimination *elimination;
    Index count, unknowns;
    Index loose_count;
    bool *in_body;                   /* [mesh->node_count] */
    Index *dof;                      /* [mesh->node_count], or NO_INDEX */
    Index *node;                     /* [count] */
    Vec3 *position;                  /* [count], and one more that a wide load may read */
    Sparse *ties;                    /* eliminated x unknowns; null if there is no relation */
    bool shared;                     /* among several ranks */
    int parts;                       /* of this rank */
    Index part_start[MAX_PARTS + 1]; /* the unknowns of each */
    uint8_t *part;                   /* [count] */
} Numbering;

/* `loaded` holds the skin cells that terms act on. Unless the numbering is `shared`,
 * every rank holds all the rows. */
MUST_CHECK Status numbering_create(Context *context, const Model *model, const IndexList *loaded,
                                   const Constraint *constraints, int constraint_count, bool shared,
                                   Numbering **numbering);
void numbering_free(Numbering *numbering);
DEFINE_OWNED(Numbering, numbering_free)

/* The unknowns that a degree of freedom is tied to, as a range of entries of `ties`. */
static inline Offset ties_begin(const Numbering *numbering, Index dof)
{
    return numbering->ties && dof >= numbering->unknowns
               ? numbering->ties->start[dof - numbering->unknowns]
               : 0;
}

static inline Offset ties_end(const Numbering *numbering, Index dof)
{
    return numbering->ties && dof >= numbering->unknowns
               ? numbering->ties->start[dof - numbering->unknowns + 1]
               : 0;
}

/* Sets the eliminated temperatures from the unknowns and the offsets. */
void numbering_complete(const Numbering *numbering, const double *offsets, double *T);

/* Moves the power on each slave to the unknowns that it is tied to: F_u += ties' F_e. */
void numbering_condense(const Numbering *numbering, double *F);

/* Between a nodal field's first component and a vector over the degrees of freedom. A field may
 * lack the loose nodes, which then get 0. */
MUST_CHECK Status numbering_gather(Context *context, const Numbering *numbering, const Field *field,
                                   double *vector);
MUST_CHECK Status numbering_scatter(Context *context, const Numbering *numbering,
                                    const double *vector, Field **field);

/* Runs a job for each part, on threads if `threaded`, and gives the failure of the first that
 * failed on any rank. Each job has a context of its own. */
typedef Status PartJob(Context *context, void *data, int part);
MUST_CHECK Status each_part(Context *context, const Numbering *numbering, bool threaded,
                            PartJob *job, void *data);
