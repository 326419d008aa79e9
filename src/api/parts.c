/* Materials, loads and imposed temperatures. */
#include <stdio.h>

#include "api/handles.h"

enum { LINEAR = LUASTER_TIME | LUASTER_SPACE, ANY = LINEAR | LUASTER_TEMPERATURE };

typedef struct {
    const char *name; /* null ends a list */
    CoefficientName coefficient;
    LuasterValue value;
    unsigned may_read;
} Datum;

/* What a public function asks for. */
typedef struct {
    const char *what;
    TermKind kind;
    enum { ON_BODY, ON_SKIN, ON_WALLS, ON_NODES } site;
    const char *group[2];
    const double *degrees;
    Datum data[5];
} Order;

void part_free(Part *part)
{
    if (!part)
        return;
    for (int c = 0; c < COEF_COUNT; c++)
        function_free(part->functions[c]);
    walls_free(part->walls);
    list_clear(&part->members);
    free(part->group[0]);
    free(part->group[1]);
    free(part);
}

static Status select_cells(const LuasterProblem *problem, const Part *part, int side, Role role,
                           IndexList *cells)
{
    const char *name = part->group[side];
    const Group *group = name ? mesh_group(problem->mesh->core, CELLS, name) : NULL;
    if (name && !group)
        return BAD_INPUT(problem->context, "%s: the mesh has no group of cells \"%s\"", part->label,
                         name);
    TRY(model_select(problem->context, problem->model, group ? &group->members : NULL, role,
                     cells));
    if (cells->count == 0)
        return BAD_INPUT(problem->context, "%s: it needs cells of dimension %d, and there is none",
                         part->label, problem->model->dimension - (role == ROLE_SKIN));
    return STATUS_OK;
}

static Status select_nodes(const LuasterProblem *problem, Part *part)
{
    const Mesh *mesh = problem->mesh->core;
    if (!part->group[0]) {
        AUTO_LIST skin = {0};
        TRY(select_cells(problem, part, 0, ROLE_SKIN, &skin));
        return mesh_nodes_of_cells(problem->context, mesh, &skin, &part->members);
    }
    const Group *group = mesh_group(mesh, NODES, part->group[0]);
    if (group)
        return list_extend(problem->context, &part->members, group->members.items,
                           group->members.count);
    group = mesh_group(mesh, CELLS, part->group[0]);
    if (!group)
        return BAD_INPUT(problem->context, "%s: the mesh has no group \"%s\"", part->label,
                         part->group[0]);
    return mesh_nodes_of_cells(problem->context, mesh, &group->members, &part->members);
}

static Status pair_walls(const LuasterProblem *problem, Part *part)
{
    if (!part->group[0] || !part->group[1])
        return BAD_INPUT(problem->context, "a contact needs the groups of both its walls");
    AUTO_LIST other = {0};
    TRY(select_cells(problem, part, 0, ROLE_SKIN, &part->members));
    TRY(select_cells(problem, part, 1, ROLE_SKIN, &other));
    TRY(walls_pair(problem->context, problem->mesh->core, &part->members, &other, (Vec3){0},
                   &part->walls));
    part->term.walls = part->walls;
    return STATUS_OK;
}

static Status place(const LuasterProblem *problem, const Order *order, Part *part)
{
    for (int side = 0; side < 2; side++)
        if (order->group[side])
            TRY(copy_text(problem->context, order->group[side], &part->group[side]));
    if (order->site == ON_WALLS)
        return pair_walls(problem, part);
    part->imposed = order->site == ON_NODES;
    if (part->imposed)
        return select_nodes(problem, part);
    part->term.cells = &part->members;
    return select_cells(problem, part, 0, order->site == ON_BODY ? ROLE_BODY : ROLE_SKIN,
                        &part->members);
}

static Status orient(Context *context, const double degrees[3], Part *part)
{
    if (degrees && !isfinite(degrees[0] + degrees[1] + degrees[2]))
        return BAD_INPUT(context, "%s: its angles are not finite", part->label);
    nautical_axes(degrees ? degrees : (const double[3]){0}, part->term.orientation.axes);
    return STATUS_OK;
}

static Status add_part(LuasterProblem *problem, const Order *order)
{
    Context *context = problem->context;
    OWNED(Part) part = NULL;
    ALLOC(context, part, 1);
    snprintf(part->label, sizeof part->label, "%s%s%s", order->what, order->group[0] ? " on " : "",
             order->group[0] ? order->group[0] : "");
    part->term = (Term){.kind = order->kind, .label = part->label};
    TRY(place(problem, order, part));
    TRY(orient(context, order->degrees, part));
    for (const Datum *datum = order->data; datum->name; datum++)
        TRY(part_set_value(context, part, datum->coefficient, datum->name, datum->value,
                           datum->may_read));
    RESERVE(context, problem->parts, problem->part_capacity, problem->part_count + 1);
    problem->parts[problem->part_count++] = TAKE(part);
    return STATUS_OK;
}

#define ADD(problem, ...) PUBLISH(add_part(problem, &(Order){__VA_ARGS__}))

LuasterStatus luaster_add_material(LuasterProblem *problem, const char *group,
                                   LuasterValue conductivity, LuasterValue capacity)
{
    return ADD(problem, "the material", TERM_SOLID, ON_BODY, {group},
               .data = {{"the conductivity", COEF_LAMBDA_L, conductivity, ANY},
                        {"the capacity (unlike an enthalpy)", COEF_RHO_CP, capacity, LINEAR}});
}

LuasterStatus luaster_add_orthotropic_material(LuasterProblem *problem, const char *group,
                                               const LuasterValue conductivities[3],
                                               const double degrees[3], LuasterValue capacity)
{
    return ADD(problem, "the material", TERM_SOLID, ON_BODY, {group}, degrees,
               .data = {{"the first conductivity", COEF_LAMBDA_L, conductivities[0], ANY},
                        {"the second conductivity", COEF_LAMBDA_T, conductivities[1], ANY},
                        {"the third conductivity", COEF_LAMBDA_N, conductivities[2], ANY},
                        {"the capacity", COEF_RHO_CP, capacity, LINEAR}});
}

LuasterStatus luaster_add_enthalpy_material(LuasterProblem *problem, const char *group,
                                            LuasterValue conductivity, LuasterValue enthalpy)
{
    if (!enthalpy.function || !(enthalpy.reads & LUASTER_TEMPERATURE))
        return PUBLISH(BAD_INPUT(problem->context,
                                 "an enthalpy is a function of the temperature; for a "
                                 "constant capacity, use luaster_add_material"));
    return ADD(problem, "the material", TERM_SOLID, ON_BODY, {group},
               .data = {{"the conductivity", COEF_LAMBDA_L, conductivity, ANY},
                        {"the enthalpy", COEF_BETA, enthalpy, ANY}});
}

LuasterStatus luaster_add_source(LuasterProblem *problem, const char *group, LuasterValue power)
{
    TermKind kind = power.reads & LUASTER_TEMPERATURE ? TERM_NONLINEAR_SOURCE : TERM_SOURCE;
    return ADD(problem, "the source", kind, ON_BODY, {group},
               .data = {{"the power", COEF_DENSITY, power, ANY}});
}

LuasterStatus luaster_add_flux(LuasterProblem *problem, const char *group, LuasterValue flux)
{
    TermKind kind = flux.reads & LUASTER_TEMPERATURE ? TERM_NONLINEAR_FLUX : TERM_FLUX;
    return ADD(problem, "the flux", kind, ON_SKIN, {group},
               .data = {{"its value", COEF_DENSITY, flux, ANY}});
}

LuasterStatus luaster_add_convection(LuasterProblem *problem, const char *group,
                                     LuasterValue coefficient, LuasterValue fluid)
{
    return ADD(problem, "the convection", TERM_EXCHANGE, ON_SKIN, {group},
               .data = {{"the coefficient", COEF_H, coefficient, ANY},
                        {"the fluid's temperature", COEF_TEMP_EXT, fluid, LINEAR}});
}

LuasterStatus luaster_add_radiation(LuasterProblem *problem, const char *group, double sigma,
                                    LuasterValue emissivity, LuasterValue surroundings)
{
    if (sigma < 0 || emissivity.number < 0)
        return PUBLISH(BAD_INPUT(problem->context, "sigma and the emissivity may not be negative"));
    return ADD(problem, "the radiation", TERM_RADIATION, ON_SKIN, {group},
               .data = {{"sigma", COEF_SIGMA, luaster_number(sigma), 0},
                        {"the emissivity", COEF_EPSILON, emissivity, ANY},
                        {"the surroundings' temperature", COEF_TEMP_EXT, surroundings, LINEAR}});
}

LuasterStatus luaster_add_contact(LuasterProblem *problem, const char *wall_1, const char *wall_2,
                                  LuasterValue conductance)
{
    return ADD(problem, "the contact", TERM_WALL, ON_WALLS, {wall_1, wall_2},
               .data = {{"the conductance", COEF_H, conductance, LINEAR}});
}

LuasterStatus luaster_impose_temperature(LuasterProblem *problem, const char *group,
                                         LuasterValue temperature)
{
    return ADD(problem, "the temperature", .site = ON_NODES, .group = {group},
               .data = {{"its value", COEF_DENSITY, temperature, LINEAR}});
}
