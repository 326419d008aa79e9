/* The residual indicator of the error in space, ERTH_ELEM. For a cell K and its sides F, of
 * diameters h, with the flux q and L2 norms:
 *
 *     volume     h_K ||s - d(beta)/dt - div q||_K          against  h_K ||s||_K
 *     jump       1/2 sum sqrt(h_F) ||[q.n]||_F             against  the same of the mean of q.n
 *     flux       sum sqrt(h_F) ||g + q.n||_F               against  the same of g
 *     exchange   sum sqrt(h_F) ||h (T_ext - T) + q.n||_F   against  the same of h T_ext
 *
 * Loads and fluxes are weighted by theta between the two ends of the time step. */
#pragma once

#include "model/term.h"

typedef enum { PART_TOTAL, PART_VOLUME, PART_JUMP, PART_FLUX, PART_EXCHANGE, PART_COUNT } Part;

/* The indicator has these three components for each part in turn. */
enum { ERROR_ABSOLUTE, ERROR_PERCENT, ERROR_NORM, ERROR_COMPONENTS };

typedef struct {
    const Field *temperature;
    double time, weight;
} StepEnd;

typedef struct {
    const Term *terms;
    int term_count;
    StepEnd ends[2];   /* the new state, then the old one, whose temperature is null if steady */
    const Field *flux; /* AT_CELL_NODES, weighted already */
    /* Code_Aster 15's integrals over the faces of solids: the normal points inwards, and the value
     * at node i stands for that at integration point i. */
    bool legacy_faces;
} ResidualData;

/* Fills the body cells of a field AT_CELLS. */
MUST_CHECK Status indicator_compute(Context *context, const ResidualData *data, Field *indicator);
