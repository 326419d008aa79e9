#include "function/interval.h"

#include <math.h>

static Interval hull(Interval a, Interval b)
{
    if (!is_bounded(a) || !is_bounded(b)) /* one may be NaN */
        return UNBOUNDED;
    return (Interval){LESSER(a.low, b.low), GREATER(a.high, b.high)};
}

static Interval between(double a, double b)
{
    return isfinite(a) && isfinite(b) ? (Interval){LESSER(a, b), GREATER(a, b)} : UNBOUNDED;
}

static bool holds_zero(Interval a)
{
    return a.low <= 0 && a.high >= 0;
}

static Interval magnitude(Interval a)
{
    Interval ends = between(fabs(a.low), fabs(a.high));
    return holds_zero(a) ? (Interval){0, ends.high} : ends;
}

static Interval square(Interval positive)
{
    return between(positive.low * positive.low, positive.high * positive.high);
}

/* Enough for an operation that is monotonic in each operand while the other is held. */
static Interval at_corners(Operation operation, Interval a, Interval b)
{
    Interval first = between(operation_apply(operation, a.low, b.low, 0),
                             operation_apply(operation, a.high, b.low, 0));
    if (b.low == b.high)
        return first;
    return hull(first, between(operation_apply(operation, a.low, b.high, 0),
                               operation_apply(operation, a.high, b.high, 0)));
}

static Interval of_ends(Operation operation, Interval a)
{
    return at_corners(operation, a, (Interval){0, 0});
}

Interval operation_on_intervals(Operation operation, const Interval operands[MAX_OPERANDS],
                                bool squaring)
{
    Interval a = operands[0], b = operands[1], c = operands[2];
    if (!is_bounded(a))
        return UNBOUNDED;
    if (operation == OP_select)
        return !holds_zero(a) ? b : a.low == a.high ? c : hull(b, c);
    if (!is_bounded(b))
        return UNBOUNDED;
    if (a.low == a.high && b.low == b.high)
        return at_corners(operation, a, b);
    switch (operation) {
    case OP_add:
        return between(a.low + b.low, a.high + b.high);
    case OP_sub:
        return between(a.low - b.high, a.high - b.low);
    case OP_mul:
        return squaring ? square(magnitude(a)) : at_corners(operation, a, b);
    case OP_div:
        return holds_zero(b) ? UNBOUNDED : at_corners(operation, a, b);
    case OP_pow:
        return a.low >= 0 ? at_corners(operation, a, b) : UNBOUNDED;
    case OP_hypot:
        return at_corners(operation, magnitude(a), magnitude(b));
    case OP_abs:
        return magnitude(a);
    case OP_equal:
        return (Interval){0, a.low <= b.high && b.low <= a.high};
    case OP_sin:
    case OP_cos:
        return (Interval){-1, 1};
    case OP_min:
    case OP_max:
    case OP_less:
    case OP_at_most:
        return at_corners(operation, a, b);
    case OP_negate:
    case OP_floor:
    case OP_ceil:
    case OP_sqrt:
    case OP_exp:
    case OP_log:
    case OP_tanh:
    case OP_erf:
    case OP_erfc:
        return of_ends(operation, a);
    default:
        return UNBOUNDED;
    }
}
