/* The arithmetic of a program, on whole registers. Private to this layer. */
#pragma once

#include "function/program.h"

/* Points go in whole groups, so that no loop has a scalar remainder: a point's value then does not
 * depend on its place in a block. */
enum { LANES = 8 };

/* The stride from group to group is LANES, or 0 for one group that serves for all. */
typedef struct {
    const double *values;
    size_t stride;
} Operand;

/* Works on groups * LANES points. The result does not overlap an operand. */
typedef void VectorOperation(int groups, const Operand *const operands[MAX_OPERANDS],
                             double *restrict result);

VectorOperation *operation_on_vectors(Operation operation);
