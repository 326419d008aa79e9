/* Interval arithmetic: what an operation can give when its operands are only known to lie within
 * bounds. Private to this layer. */
#pragma once

#include "function/program.h"

/* `squaring` says that the first two operands are one and the same value. */
Interval operation_on_intervals(Operation operation, const Interval operands[MAX_OPERANDS],
                                bool squaring);
