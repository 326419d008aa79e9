/* Imposed temperatures and linear relations, solved for as many nodes as they determine.
 *
 * Each eliminated temperature is a combination of free ones plus an offset that depends on time
 * alone, so the system left for the free ones stays symmetric positive definite. */
#pragma once

#include "base/sparse.h"
#include "model/term.h"

/* One occurrence of TEMP_IMPO or of a LIAISON keyword. It borrows all that it points to. */
typedef struct {
    const char *label;
    const IndexList *nodes;  /* where the temperature is imposed; or else... */
    const Sparse *relations; /* ...the left-hand sides of assembly/relations.h */
    Coefficient value;       /* the temperature, or every relation's right-hand side */
    const Function *multiplier;
    bool adds; /* kinematic loads on one node add up, where other loads must agree */
} Constraint;

typedef struct Elimination {
    const Mesh *mesh;
    const Constraint *constraints;
    int constraint_count;
    IndexList nodes; /* the eliminated ones: the imposed first, then the slaves */
    Index imposed_count;
    Index *place;       /* [node_count]: a node's place in that list, or NO_INDEX */
    IndexList slave_of; /* by relation: the place of its slave, or NO_INDEX if it is redundant */
    /* By relation: its slave, or what must be zero. The columns are the mesh's nodes, then the
     * imposed temperatures, then the relations' right-hand sides. Null if there is no relation. */
    Sparse *rows;
} Elimination;

/* Imposed nodes outside the model are passed over; in a relation they are an error. */
MUST_CHECK Status elimination_create(Context *context, const Mesh *mesh, const bool *in_model,
                                     const Constraint *constraints, int count,
                                     Elimination **elimination);
void elimination_free(Elimination *elimination);
DEFINE_OWNED(Elimination, elimination_free)

/* The offset of each eliminated node at an instant. Fails where constraints contradict. */
MUST_CHECK Status elimination_offsets(Context *context, const Elimination *elimination, double time,
                                      double *offsets);

/* From the power that holds each eliminated node, the power that each constraint supplies. A node
 * that several impose is credited to the last. */
MUST_CHECK Status elimination_powers(Context *context, const Elimination *elimination,
                                     const double *reactions, double *powers);

/* The sum of a relation's coefficients; exactly 0 if it only ties temperatures together. */
double relation_gain(const Sparse *relations, Index row);
