#include "function/table.h"

#include <math.h>

#include "function/kind.h"

/* As a part of the nearest interval: rounding must not push a point off the end of a table. */
static const double SLACK = 1.5e-8;

typedef struct {
    Knots knots; /* its abscissae are x */
    double *x;
    double *y, *slope;       /* a table's: [count] and, interval by interval, [count - 1] */
    double *area;            /* a primitive's: [count], its values at the knots */
    const Function **curves; /* a nappe's: [count] */
} Table;

typedef enum {
    HELD,     /* the value is that of knot k */
    STRAIGHT, /* on the line through knots k and k + 1 */
    SCALED,   /* between them, on a logarithmic scale */
} Piece;

typedef struct {
    Piece piece;
    int k;
} Place;

/* The k with x[k] <= at < x[k + 1], the last interval being closed. Neighbouring points tend to
 * share their interval, hence the guess. */
static inline int find_interval(const Knots *knots, double at, int guess)
{
    const double *x = knots->abscissae;
    if (guess < knots->count - 1 && x[guess] <= at && at < x[guess + 1])
        return guess;
    int low = 0;
    for (int span = knots->count - 1; span > 1; span -= span / 2)
        low += x[low + span / 2] <= at ? span / 2 : 0;
    return low;
}

static Status locate_beyond(Context *context, const Knots *knots, double at, Place *place)
{
    const double *x = knots->abscissae;
    int last = knots->count - 1;
    bool left = at < x[0];
    int end = left ? 0 : last, k = left ? 0 : GREATER(last - 1, 0);
    Extension extension = left ? knots->left : knots->right;
    double scale = last > 0 ? x[k + 1] - x[k] : fabs(x[0]);
    if (extension == EXTEND_EXCLUDED && !(fabs(at - x[end]) <= SLACK * scale))
        return BAD_INPUT(context,
                         "%.10g is outside its range [%.10g, %.10g]; add points, or set %s to "
                         "\"CONSTANT\" or \"LINEAIRE\"",
                         at, x[0], x[last], left ? "PROL_GAUCHE" : "PROL_DROITE");
    bool held = last == 0 || extension == EXTEND_CONSTANT ||
                (extension == EXTEND_EXCLUDED && knots->abscissa_scale == SCALE_NONE);
    *place = held ? (Place){HELD, end} : (Place){STRAIGHT, k};
    return STATUS_OK;
}

static Status locate_knot(Context *context, const double *x, double at, Place *place)
{
    int k = place->k, nearest = at - x[k] < x[k + 1] - at ? k : k + 1;
    if (fabs(at - x[nearest]) > SLACK * (x[k + 1] - x[k]))
        return BAD_INPUT(
            context, "%.10g is not one of its abscissae, and INTERPOL is \"NON\"; use \"LIN\"", at);
    *place = (Place){HELD, nearest};
    return STATUS_OK;
}

/* On entry, `place` is that of the previous point. */
ALWAYS_INLINE Status locate(Context *context, const Knots *knots, double at, Place *place)
{
    const double *x = knots->abscissae;
    if (!(at >= x[0] && at <= x[knots->count - 1]) || knots->count == 1)
        return locate_beyond(context, knots, at, place);
    bool straight = knots->abscissa_scale == SCALE_LINEAR && knots->ordinate_scale == SCALE_LINEAR;
    *place = (Place){straight ? STRAIGHT : SCALED, find_interval(knots, at, place->k)};
    return knots->abscissa_scale == SCALE_NONE ? locate_knot(context, x, at, place) : STATUS_OK;
}

/* The value between ordinates y[0] and y[1], and its derivative. */
static double interpolate(const Knots *knots, Place place, double at, const double y[2],
                          double *slope)
{
    const double *x = knots->abscissae + place.k;
    bool log_x = place.piece == SCALED && knots->abscissa_scale == SCALE_LOG;
    bool log_y = place.piece == SCALED && knots->ordinate_scale == SCALE_LOG;
    double run = log_x ? log(x[1] / x[0]) : x[1] - x[0];
    double rise = log_y ? log(y[1] / y[0]) : y[1] - y[0];
    double part = (log_x ? log(at / x[0]) : at - x[0]) / run;
    double value = log_y ? y[0] * exp(part * rise) : y[0] + part * rise;
    *slope = rise / run * (log_y ? value : 1) / (log_x ? at : 1);
    return value;
}

/* Fills the results of the first points, in whole groups, for as long as they lie within straight
 * interval k, and returns how many. */
ALWAYS_INLINE int follow_line(const Table *table, int k, int count, const double *at,
                              bool want_slopes, double *results)
{
    enum { GROUP = 8 };
    double low = table->x[k], high = table->x[k + 1], y = table->y[k], slope = table->slope[k];
    int done = 0;
    for (; done + GROUP <= count; done += GROUP) {
        int64_t outside = 0;
#pragma omp simd reduction(| : outside)
        for (int i = done; i < done + GROUP; i++)
            outside |= (at[i] >= low) & (at[i] < high) ? 0 : 1;
        if (outside)
            break;
#pragma omp simd
        for (int i = done; i < done + GROUP; i++)
            results[i] = want_slopes ? slope : y + slope * (at[i] - low);
    }
    return done;
}

ALWAYS_INLINE Status look_up(Context *context, const Function *function, int count,
                             const Argument *arguments, bool want_slopes, double *results)
{
    const Table *table = function->data;
    const Knots knots = table->knots;
    Place place = {0};
    int distinct = arguments->uniform ? LESSER(count, 1) : count;
    for (int i = 0; i < distinct; i++) {
        double at = arguments->values[i];
        Status status = locate(context, &knots, at, &place);
        if (status != STATUS_OK)
            return function_fail_at(context, status, function, arguments, i);
        double value = table->y[place.k], slope = 0;
        if (place.piece == STRAIGHT) {
            int from = place.k + (at == table->x[place.k + 1]); /* exact at the last knot too */
            slope = table->slope[place.k];
            value = table->y[from] + slope * (at - table->x[from]);
        } else if (place.piece == SCALED) {
            value = interpolate(&knots, place, at, table->y + place.k, &slope);
        }
        results[i] = want_slopes ? slope : value;
        if (place.piece == STRAIGHT && i % 4 == 3 && knots.abscissa_scale == SCALE_LINEAR &&
            knots.ordinate_scale == SCALE_LINEAR)
            i += follow_line(table, place.k, distinct - i - 1, arguments->values + i + 1,
                             want_slopes, results + i + 1);
    }
    for (int i = distinct; i < count; i++)
        results[i] = results[0];
    return STATUS_OK;
}

VECTORISED static Status table_values(Context *context, const Function *function, int count,
                                      const Argument *arguments, double *values)
{
    return look_up(context, function, count, arguments, false, values);
}

VECTORISED static Status table_slopes(Context *context, const Function *function, int parameter,
                                      int count, const Argument *arguments, double *slopes)
{
    (void)parameter;
    return look_up(context, function, count, arguments, true, slopes);
}

/* The trapezoidal rule, exact here, from the last knot before each point. */
static Status primitive_values(Context *context, const Function *function, int count,
                               const Argument *arguments, double *values)
{
    TRY(table_values(context, function, count, arguments, values));
    const Table *table = function->data;
    int last = table->knots.count - 1;
    for (int i = 0, k = 0; i < count; i++) {
        double at = argument_at(*arguments, i);
        k = at >= table->x[last] ? last : find_interval(&table->knots, at, k);
        values[i] = table->area[k] + (at - table->x[k]) * (table->y[k] + values[i]) / 2;
    }
    return STATUS_OK;
}

static Status primitive_slopes(Context *context, const Function *function, int parameter, int count,
                               const Argument *arguments, double *slopes)
{
    (void)parameter;
    return table_values(context, function, count, arguments, slopes);
}

static Status nappe_value(Context *context, const Table *nappe, double at, double along,
                          Place *place, double *value)
{
    TRY(locate(context, &nappe->knots, at, place));
    const Argument argument = {&along, true};
    const Function *const *curves = nappe->curves + place->k;
    /* On a curve, its neighbour need not cover the point. */
    if (place->piece == HELD || at == nappe->x[place->k])
        return function_evaluate(context, curves[0], 1, &argument, value);
    if (at == nappe->x[place->k + 1])
        return function_evaluate(context, curves[1], 1, &argument, value);
    double y[2], slope;
    for (int i = 0; i < 2; i++)
        TRY(function_evaluate(context, curves[i], 1, &argument, &y[i]));
    *value = interpolate(&nappe->knots, *place, at, y, &slope);
    return STATUS_OK;
}

static Status nappe_values(Context *context, const Function *function, int count,
                           const Argument *arguments, double *values)
{
    Place place = {0};
    for (int i = 0; i < count; i++) {
        Status status = nappe_value(context, function->data, argument_at(arguments[0], i),
                                    argument_at(arguments[1], i), &place, &values[i]);
        if (status != STATUS_OK)
            return function_fail_at(context, status, function, arguments, i);
    }
    return STATUS_OK;
}

static void clear_table(void *data)
{
    Table *table = data;
    free(table->x);
    free(table->y);
    free(table->slope);
    free(table->area);
    free((void *)table->curves);
}

static Status copy_knots(Context *context, const Knots *knots, Table *table)
{
    const double *x = knots->abscissae;
    if (knots->count < 1)
        return BAD_INPUT(context, "a function needs at least one point");
    for (int k = 1; k < knots->count; k++)
        if (!(x[k] > x[k - 1]))
            return BAD_INPUT(context,
                             "the abscissae must increase strictly, but number %d is %.12g, after "
                             "%.12g; for a jump, put two abscissae close together",
                             k + 1, x[k], x[k - 1]);
    if (knots->abscissa_scale == SCALE_LOG && !(x[0] > 0))
        return BAD_INPUT(context, "INTERPOL \"LOG\" needs positive abscissae, but one is %g", x[0]);
    ALLOC(context, table->x, knots->count);
    memcpy(table->x, x, knots->count * sizeof *x);
    table->knots = *knots;
    table->knots.abscissae = table->x;
    if (knots->ordinate_scale == SCALE_NONE)
        table->knots.abscissa_scale = SCALE_NONE;
    return STATUS_OK;
}

Status function_table(Context *context, const Signature *signature, const Knots *knots,
                      const double *ordinates, Function **function)
{
    static const FunctionKind TABLE = {table_values, table_slopes, clear_table, NULL};
    OWNED(Function) made = NULL;
    TRY(function_create(context, &TABLE, signature, sizeof(Table), &made));
    Table *table = made->data;
    TRY(copy_knots(context, knots, table));
    ALLOC(context, table->y, knots->count);
    ALLOC(context, table->slope, knots->count - 1);
    for (int k = 0; k < knots->count; k++) {
        if (knots->ordinate_scale == SCALE_LOG && !(ordinates[k] > 0))
            return BAD_INPUT(context, "INTERPOL \"LOG\" needs positive ordinates, but one is %g",
                             ordinates[k]);
        table->y[k] = ordinates[k];
        if (k > 0)
            table->slope[k - 1] =
                (ordinates[k] - ordinates[k - 1]) / (table->x[k] - table->x[k - 1]);
    }
    *function = TAKE(made);
    return STATUS_OK;
}

Status function_primitive(Context *context, const Signature *signature, const Knots *knots,
                          const double *ordinates, double first_value, Function **function)
{
    static const FunctionKind PRIMITIVE = {primitive_values, primitive_slopes, clear_table, NULL};
    if (knots->abscissa_scale != SCALE_LINEAR || knots->ordinate_scale != SCALE_LINEAR)
        return BAD_INPUT(context, "only a table with INTERPOL \"LIN\" can be integrated");
    OWNED(Function) made = NULL;
    TRY(function_table(context, signature, knots, ordinates, &made));
    made->kind = &PRIMITIVE;
    Table *table = made->data;
    ALLOC(context, table->area, knots->count);
    table->area[0] = first_value;
    for (int k = 1; k < knots->count; k++)
        table->area[k] = table->area[k - 1] +
                         (table->x[k] - table->x[k - 1]) * (ordinates[k] + ordinates[k - 1]) / 2;
    *function = TAKE(made);
    return STATUS_OK;
}

Status function_nappe(Context *context, const Signature *signature, const Knots *knots,
                      const Function *const *curves, Function **function)
{
    static const FunctionKind NAPPE = {.evaluate = nappe_values, .clear = clear_table};
    OWNED(Function) made = NULL;
    TRY(function_create(context, &NAPPE, signature, sizeof(Table), &made));
    Table *nappe = made->data;
    TRY(copy_knots(context, knots, nappe));
    ALLOC(context, nappe->curves, knots->count);
    for (int k = 0; k < knots->count; k++) {
        if (curves[k]->arity > 1 || !curves[k]->thread_safe)
            return BAD_INPUT(context, "curve %d is not a table of one parameter", k + 1);
        nappe->curves[k] = curves[k];
    }
    *function = TAKE(made);
    return STATUS_OK;
}
