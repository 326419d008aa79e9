#include "function/operation.h"

#include <math.h>

/* glibc's libmvec has vector forms of these, but declares them only under -ffast-math. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define HAS_VECTOR_FORM(name) __attribute__((simd("notinbranch"))) __typeof__(name) name;
HAS_VECTOR_FORM(exp)
HAS_VECTOR_FORM(log)
HAS_VECTOR_FORM(pow)
HAS_VECTOR_FORM(sin)
HAS_VECTOR_FORM(cos)
#if __GLIBC_PREREQ(2, 35)
HAS_VECTOR_FORM(tanh)
HAS_VECTOR_FORM(erf)
HAS_VECTOR_FORM(erfc)
HAS_VECTOR_FORM(atan2)
#endif
#endif

/* Lua's and Python's %: the result has the sign of the divisor. */
static inline double floored_remainder(double a, double b)
{
    double rest = fmod(a, b);
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

/* Far from a Gaussian's centre exp underflows, which libm handles slowly. Below 1e-307 the result
 * is 0 instead. It is masked, not chosen, so that the compiler leaves no branch around the call. */
ALWAYS_INLINE double exp_flushed(double a)
{
    union {
        double real;
        uint64_t bits;
    } value = {a};
    uint64_t kept = -(uint64_t) !(a < -707);
    value.bits &= kept;
    value.real = exp(value.real);
    value.bits &= kept;
    return value.real;
}

/* clang-format off */
#define X(name, value)                                                                        \
    VECTORISED static void vector_##name(int groups, const Operand *const operands[],         \
                                         double *restrict result)                             \
    {                                                                                         \
        Operand as = *operands[0], bs = *operands[1], cs = *operands[2];                      \
        for (int group = 0; group < groups; group++, result += LANES) {                       \
            _Pragma("omp simd")                                                    \
            for (int i = 0; i < LANES; i++) {                                                 \
                __attribute__((unused)) double a = as.values[i], b = bs.values[i],            \
                                               c = cs.values[i];                              \
                result[i] = value;                                                            \
            }                                                                                 \
            as.values += as.stride, bs.values += bs.stride, cs.values += cs.stride;           \
        }                                                                                     \
    }
/* clang-format on */
OPERATIONS(X)
#undef X

VectorOperation *operation_on_vectors(Operation operation)
{
#define X(name, value) [OP_##name] = vector_##name,
    static VectorOperation *const TABLE[OP_COUNT] = {OPERATIONS(X)};
#undef X
    return TABLE[operation];
}

double operation_apply(Operation operation, double a, double b, double c)
{
    switch (operation) {
#define X(name, value) \
    case OP_##name:    \
        return value;
        OPERATIONS(X)
#undef X
    default:
        return NAN;
    }
}

Operation operation_named(const char *name)
{
#define X(name, value) #name,
    static const char *const NAMES[OP_COUNT] = {"constant", "parameter", "call", OPERATIONS(X)};
#undef X
    int operation = 0;
    while (operation < OP_COUNT && strcmp(NAMES[operation], name) != 0)
        operation++;
    return (Operation)operation;
}
