/* What the handles of include/luaster/luaster.h hold. */
#pragma once

#include "analysis/stepper.h"
#include "geometry/locate.h"
#include "luaster/luaster.h"
#include "model/history.h"

/* The two enumerations have the same values. */
#define PUBLISH(status) ((LuasterStatus)(status))

struct LuasterContext {
    Context core;
    LuasterLogger *logger;
    void *user;
};

struct LuasterMesh {
    Context *context;
    Mesh *core;
    int problem_count;
};

/* A material, a load or an imposed temperature, with all that its term or constraint borrows. */
typedef struct Part {
    char label[3 * NAME_SIZE];
    char *group[2]; /* as given; only a contact has a second */
    IndexList members;
    Walls *walls;
    LuasterValue values[COEF_COUNT];
    Function *functions[COEF_COUNT];
    bool imposed; /* the term's COEF_DENSITY is then the temperature of `members` */
    Term term;
} Part;

void part_free(Part *part);
DEFINE_OWNED(Part, part_free)

static inline bool part_is_material(const Part *part)
{
    return !part->imposed && part->term.kind == TERM_SOLID;
}

struct LuasterProblem {
    Context *context;
    LuasterMesh *mesh;
    Model *model;
    IndexList body;
    StepperSettings settings;
    Part **parts; /* [part_count] */
    int part_count;
    Offset part_capacity;
};

typedef struct {
    Step step;     /* without its vectors; its length is 0 for a steady or a given state */
    bool given;    /* an initial state, which solves nothing */
    Record *end;   /* by degree of freedom */
    Record *start; /* only where the step was cut, and so does not start from the state before */
} State;

/* Its terms and constraints are those that the problem had when it was solved. */
struct LuasterResult {
    Context *context;
    const LuasterProblem *source;
    Term *terms;
    Constraint *constraints;
    const Part **parts; /* of each term, then of each constraint */
    Problem *problem;
    History *history;
    State *states; /* [state_count] */
    int state_count;
    Locator *locator; /* made by the first probe */
};

DEFINE_OWNED(LuasterResult, luaster_result_free)

/* Gives a part's term one coefficient. `name` is for messages; `may_read` is like LuasterValue's.
 */
MUST_CHECK Status part_set_value(Context *context, Part *part, CoefficientName coefficient,
                                 const char *name, LuasterValue value, unsigned may_read);

/* The temperature of a state, as a nodal field. */
MUST_CHECK Status result_field(const LuasterResult *result, int state, Field **field);
