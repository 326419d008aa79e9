/* The arithmetic of a program, on whole registers. Private to this layer. */
#pragma once

#include "function/program.h"

/* Points go in whole groups, so that no loop has a scalar remainder: a point's value then does not
 * depend on its place in a block. */
enum { LANES = 8 };

/* Works on groups * LANES points. The result does not overlap an operand. */
typedef void VectorOperation(int groups, const double *a, const double *b, const double *c,
                             double *restrict result);

VectorOperation *operation_on_vectors(Operation operation);

/* Gives groups * LANES points one value. */
void vector_fill(int groups, double value, double *result);
