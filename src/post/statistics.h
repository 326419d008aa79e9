/* Sums and extremes of a field's values. */
#pragma once

#include "model/field.h"

typedef struct {
    double value;
    Index owner; /* a node or a cell */
    int point;
} Extreme;

/* Of equal extremes, the first met is kept. They mean nothing when the count is 0. */
typedef struct {
    Offset count;
    double sum, absolute_sum;
    Extreme least, greatest, least_absolute, greatest_absolute;
} Statistics;

/* Over the sites that have a value, of some nodes or cells, or of all if `owners` is null. */
Statistics field_statistics(const Field *field, int component, const IndexList *owners);
