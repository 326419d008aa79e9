/* The dual mortar projection of master faces onto slave faces (Wohlmuth, 2000). */
#pragma once

#include "geometry/interface.h"
#include "geometry/weights.h"

/* What a model's integrals over faces are made with. */
typedef struct {
    bool axisymmetric;
    bool split; /* a SEG3 is two SEG2 */
} FaceBasis;

/* For each slave face that lies on the masters: appends it to `faces`, and adds the integrals of
 * psi_i N_m, for its nodes i and the original master nodes m. The dual function psi_i is orthogonal
 * to the face's other shape functions and has the integral of N_i, so a row over its sum gives T_i.
 */
MUST_CHECK Status mortar_weights(Context *context, const Interface *interface, FaceBasis basis,
                                 Weights *weights, IndexList *faces);
