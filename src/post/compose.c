#include "post/compose.h"

#include "element/mapping.h"
#include "element/shape.h"

static double *column_at(Column column, Offset site)
{
    return column.field->values + site * column.field->components + column.component;
}

/* The sites of the i-th of some owners are [first, end). */
typedef struct {
    Offset first, end;
} Span;

static Span sites_of(const Field *field, const IndexList *owners, Index i)
{
    Index owner = owners ? owners->items[i] : i;
    Offset first = field->cell_start ? field->cell_start[owner] : owner;
    return (Span){first, first + field_points(field, owner)};
}

bool fields_match(const Field *a, const Field *b)
{
    if (a->mesh != b->mesh || a->location != b->location)
        return false;
    size_t size = ((size_t)a->mesh->cell_count + 1) * sizeof *a->cell_start;
    return a->location == AT_NODES || memcmp(a->cell_start, b->cell_start, size) == 0;
}

static void assign(Column target, const IndexList *owners, double value, bool overwrite)
{
    for (Index i = 0, count = field_owner_count(target.field, owners); i < count; i++) {
        Span span = sites_of(target.field, owners, i);
        for (Offset site = span.first; site < span.end; site++)
            if (overwrite || isnan(*column_at(target, site)))
                *column_at(target, site) = value;
    }
}

void column_assign(Column target, const IndexList *owners, double value)
{
    assign(target, owners, value, true);
}

void column_complete(Column target, const IndexList *owners, double value)
{
    assign(target, owners, value, false);
}

static bool replaces(Merge merge, double old, double value)
{
    switch (merge) {
    case MERGE_GREATEST:
        return value > old;
    case MERGE_LEAST:
        return value < old;
    case MERGE_GREATEST_MAGNITUDE:
        return fabs(value) > fabs(old);
    case MERGE_LEAST_MAGNITUDE:
        return fabs(value) < fabs(old);
    default:
        return merge == MERGE_REPLACE;
    }
}

void column_merge(Column target, Column source, const IndexList *owners, const MergeRule *rule)
{
    for (Index i = 0, count = field_owner_count(target.field, owners); i < count; i++) {
        Span span = sites_of(target.field, owners, i);
        for (Offset site = span.first; site < span.end; site++) {
            double value = rule->scale * *column_at(source, site), *old = column_at(target, site);
            if (isnan(value))
                continue;
            if (isnan(*old) || replaces(rule->merge, *old, value)) {
                *old = value;
                if (rule->mark.field)
                    *column_at(rule->mark, site) = rule->stamp;
            } else if (rule->merge == MERGE_ADD) {
                *old += value;
            }
        }
    }
}

enum { BATCH_SIZE = 128 };

/* Sites that wait for one call of a function. */
typedef struct {
    int count;
    Offset sites[BATCH_SIZE];
    double inputs[MAX_PARAMETERS][BATCH_SIZE];
} Pending;

static Status flush(Context *context, Pending *pending, const Function *function, Column target)
{
    Argument arguments[MAX_PARAMETERS];
    double values[BATCH_SIZE];
    for (int k = 0; k < function_arity(function); k++)
        arguments[k] = (Argument){pending->inputs[k], false};
    if (pending->count > 0)
        TRY(function_evaluate(context, function, pending->count, arguments, values));
    for (int i = 0; i < pending->count; i++)
        *column_at(target, pending->sites[i]) = values[i];
    pending->count = 0;
    return check_interrupt(context);
}

/* Returns the first parameter that has no value at the site, or NO_INDEX. */
static int enqueue(Pending *pending, Offset site, int arity, const Operand *operands)
{
    for (int k = 0; k < arity; k++) {
        const Operand *operand = &operands[k];
        double value =
            operand->column.field ? *column_at(operand->column, site) : operand->constant;
        if (isnan(value))
            return k;
        pending->inputs[k][pending->count] = value;
    }
    pending->sites[pending->count++] = site;
    return NO_INDEX;
}

/* Fields of fluxes have no value on the skin, so what is computed from them has none there. */
static bool may_lack_values(const Field *field, Index owner)
{
    return field->location != AT_NODES && field->model &&
           model_kind(field->model, owner)->role == ROLE_SKIN;
}

Status column_evaluate(Context *context, Column target, Column selector, double key,
                       const Function *function, const Operand *operands)
{
    const Field *field = target.field;
    AUTO Pending *pending = NULL;
    ALLOC(context, pending, 1);
    for (Index owner = 0, count = field_owner_count(field, NULL); owner < count; owner++) {
        Span span = sites_of(field, NULL, owner);
        for (Offset site = span.first; site < span.end; site++) {
            if (*column_at(selector, site) != key)
                continue;
            int missing = enqueue(pending, site, function_arity(function), operands);
            if (missing != NO_INDEX && !may_lack_values(field, owner))
                return BAD_INPUT(context, "the parameter %s has no value at %s %s",
                                 function_parameter(function, missing),
                                 field->location == AT_NODES ? "node" : "cell",
                                 mesh_name(field->mesh, field_entity(field), owner).text);
            if (pending->count == BATCH_SIZE)
                TRY(flush(context, pending, function, target));
        }
    }
    return flush(context, pending, function, target);
}

static void store_vector(const Field *field, Index owner, int point, Vec3 vector)
{
    for (int axis = 0; axis < LESSER(field->components, 3); axis++)
        field_at(field, owner, point)[axis] = vec3_at(vector, axis);
}

void field_set_positions(Field *field)
{
    for (Index owner = 0, count = field_owner_count(field, NULL); owner < count; owner++)
        for (int point = 0; point < field_points(field, owner); point++)
            store_vector(field, owner, point, field_position(field, owner, point));
}

Status field_set_normals(Context *context, Field *field, const IndexList *cells)
{
    const Mesh *mesh = field->mesh;
    AUTO Vec3 *sums = NULL;
    ALLOC(context, sums, mesh->node_count);
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i];
        for (int place = 0; place < mesh_cell_shape(mesh, cell)->nodes; place++) {
            Mapping map;
            Index node = mesh_cell_nodes(mesh, cell)[place];
            map_point(mesh, cell, reference_node(mesh->cell_type[cell], place), &map);
            sums[node] = vec3_add(sums[node], map.normal);
        }
    }

    AUTO_LIST nodes = {0};
    TRY(mesh_nodes_of_cells(context, mesh, cells, &nodes));
    for (Index i = 0; i < nodes.count; i++) {
        Index node = nodes.items[i];
        double length = vec3_norm(sums[node]);
        if (length < 1e-8)
            return BAD_INPUT(context,
                             "the normals cancel at node %s; turn the cells one way with "
                             "MODI_MAILLAGE/ORIE_PEAU",
                             mesh_name(mesh, NODES, node).text);
        store_vector(field, node, 0, vec3_scale(1 / length, sums[node]));
    }
    return STATUS_OK;
}
