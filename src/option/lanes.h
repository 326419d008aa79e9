/* Arithmetic on several cells at once. A Lanes holds one number per cell, and code that uses it
 * reads as if there were one cell. */
#pragma once

#include <math.h>

#include "base/types.h"

enum { LANES = 4 };

typedef double Lanes __attribute__((vector_size(LANES * sizeof(double)), aligned(32), may_alias));

/* In 2D, whatever has an index 2 is 0. */
typedef struct {
    Lanes at[3];
} Vector;

typedef struct {
    Lanes at[3][3];
} Tensor;

#define UNROLLED _Pragma("GCC unroll 10")
#define EACH_AXIS(a, count) UNROLLED for (int a = 0; a < (count); a++)
#define EACH_NODE(i, first, end) _Pragma("GCC unroll 4") for (int i = first; i < (end); i++)

ALWAYS_INLINE Lanes broadcast(double value)
{
    return value - (Lanes){0};
}

ALWAYS_INLINE Lanes lanes_sqrt(Lanes a)
{
    EACH_AXIS (l, LANES)
        a[l] = sqrt(a[l]);
    return a;
}

ALWAYS_INLINE Lanes lanes_abs(Lanes a)
{
    typedef int64_t Bits __attribute__((vector_size(sizeof(Lanes))));
    return (Lanes)((Bits)a & INT64_MAX);
}

/* The first lane that is not above zero (a NaN is not), or -1. */
ALWAYS_INLINE int first_not_positive(Lanes a)
{
    EACH_AXIS (l, LANES)
        if (!(a[l] > 0))
            return l;
    return -1;
}

ALWAYS_INLINE Lanes dot(Vector a, Vector b)
{
    return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

ALWAYS_INLINE Vector cross(Vector a, Vector b)
{
    return (Vector){{a.at[1] * b.at[2] - a.at[2] * b.at[1], a.at[2] * b.at[0] - a.at[0] * b.at[2],
                     a.at[0] * b.at[1] - a.at[1] * b.at[0]}};
}

ALWAYS_INLINE Vector scaled(Lanes s, Vector a)
{
    return (Vector){{s * a.at[0], s * a.at[1], s * a.at[2]}};
}

/* a + s b */
ALWAYS_INLINE Vector stepped(Vector a, Lanes s, Vector b)
{
    return (Vector){{a.at[0] + s * b.at[0], a.at[1] + s * b.at[1], a.at[2] + s * b.at[2]}};
}

/* The null vector stays null. */
ALWAYS_INLINE Vector unit(Vector a)
{
    return scaled(1 / lanes_sqrt(dot(a, a) + 1e-300), a);
}
