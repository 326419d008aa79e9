#include "assembly/elimination.h"

#include "assembly/reduction.h"

/* Two temperatures agree within this, relative to their size or to one degree. */
static const double AGREEMENT = 1e-9;

void elimination_free(Elimination *elimination)
{
    if (!elimination)
        return;
    list_clear(&elimination->nodes);
    list_clear(&elimination->slave_of);
    free(elimination->place);
    sparse_free(elimination->rows);
    free(elimination);
}

double relation_gain(const Sparse *relations, Index row)
{
    double sum = 0, size = 0;
    for (Offset k = relations->start[row]; k < relations->start[row + 1]; k++) {
        sum += relations->value[k];
        size += fabs(relations->value[k]);
    }
    return fabs(sum) > AGREEMENT * size ? sum : 0;
}

static Index relation_count(const Constraint *constraint)
{
    return constraint->relations ? constraint->relations->rows : 0;
}

static Status eliminate(Context *context, Elimination *elimination, Index node)
{
    elimination->place[node] = elimination->nodes.count;
    return list_append(context, &elimination->nodes, node);
}

static Status add_relation(Context *context, Elimination *elimination, Reduction *reduction,
                           const bool *in_model, const Constraint *constraint, Index row)
{
    const Sparse *relations = constraint->relations;
    Index node_count = elimination->mesh->node_count, count = 0, slave;
    AUTO Entry *entries = NULL;
    ALLOC(context, entries, relations->start[row + 1] - relations->start[row] + 1);
    for (Offset k = relations->start[row]; k < relations->start[row + 1]; k++) {
        Index node = relations->column[k], place = elimination->place[node];
        if (!in_model[node])
            return BAD_INPUT(context, "%s: node %s belongs to no cell of the model",
                             constraint->label, mesh_name(elimination->mesh, NODES, node).text);
        bool imposed = place != NO_INDEX && place < elimination->imposed_count;
        entries[count++] = (Entry){imposed ? node_count + place : node, relations->value[k]};
    }
    /* A plain tie leaves its right-hand side out, or a chain of ties would fill with zeros. */
    if (constraint->value.function || constraint->value.value != 0 ||
        relation_gain(relations, row) != 0)
        entries[count++] =
            (Entry){node_count + elimination->imposed_count + elimination->slave_of.count, -1};
    TRY(reduction_add(context, reduction, entries, count, &slave));
    if (slave == NO_INDEX)
        return list_append(context, &elimination->slave_of, NO_INDEX);
    TRY(eliminate(context, elimination, slave));
    return list_append(context, &elimination->slave_of, elimination->place[slave]);
}

static Status add_relations(Context *context, Elimination *elimination, const bool *in_model)
{
    Index relations = 0, node_count = elimination->mesh->node_count;
    for (int c = 0; c < elimination->constraint_count; c++)
        relations += relation_count(&elimination->constraints[c]);
    if (relations == 0)
        return STATUS_OK;
    OWNED(Reduction) reduction = NULL;
    TRY(reduction_create(context, node_count, node_count + elimination->imposed_count + relations,
                         &reduction));
    for (int c = 0; c < elimination->constraint_count; c++)
        for (Index row = 0; row < relation_count(&elimination->constraints[c]); row++)
            TRY(add_relation(context, elimination, reduction, in_model,
                             &elimination->constraints[c], row));
    return reduction_finish(context, reduction, &elimination->rows);
}

Status elimination_create(Context *context, const Mesh *mesh, const bool *in_model,
                          const Constraint *constraints, int count, Elimination **elimination)
{
    OWNED(Elimination) created = NULL;
    ALLOC(context, created, 1);
    *created = (Elimination){.mesh = mesh, .constraints = constraints, .constraint_count = count};
    ALLOC(context, created->place, mesh->node_count);
    for (Index node = 0; node < mesh->node_count; node++)
        created->place[node] = NO_INDEX;
    for (int c = 0; c < count; c++)
        for (Index i = 0; constraints[c].nodes && i < constraints[c].nodes->count; i++) {
            Index node = constraints[c].nodes->items[i];
            if (in_model[node] && created->place[node] == NO_INDEX)
                TRY(eliminate(context, created, node));
        }
    created->imposed_count = created->nodes.count;
    TRY(add_relations(context, created, in_model));
    *elimination = TAKE(created);
    return STATUS_OK;
}

/* The temperature of each of a constraint's nodes, or its one right-hand side. */
static Status evaluate(Context *context, const Mesh *mesh, const Constraint *constraint,
                       double time, double *values)
{
    double factor = 1;
    Index count = constraint->nodes ? constraint->nodes->count : 1;
    Status status = multiplier_at(context, constraint->multiplier, time, &factor);
    if (status == STATUS_OK && constraint->nodes)
        status = coefficient_at_points(context, &constraint->value, time, mesh->position,
                                       constraint->nodes->items, count, values);
    else if (status == STATUS_OK)
        status = coefficient_evaluate(context, &constraint->value,
                                      &(Samples){.count = 1, .time = time}, values);
    for (Index i = 0; status == STATUS_OK && i < count; i++)
        values[i] *= factor;
    return fail_at(context, status, "%s", constraint->label);
}

/* `source` remembers which constraint set each imposed temperature. */
static Status impose(Context *context, const Elimination *elimination, const Constraint *constraint,
                     double time, const Constraint **source, double *data)
{
    AUTO double *values = NULL;
    ALLOC(context, values, constraint->nodes->count);
    TRY(evaluate(context, elimination->mesh, constraint, time, values));
    for (Index i = 0; i < constraint->nodes->count; i++) {
        Index node = constraint->nodes->items[i], place = elimination->place[node];
        if (place == NO_INDEX)
            continue;
        if (!source[place] || constraint->adds)
            data[place] += values[i];
        else if (fabs(values[i] - data[place]) > AGREEMENT * fmax(1, fabs(values[i])))
            return BAD_INPUT(context,
                             "node %s is held at %.10g by %s and at %.10g by %s, at instant %g; "
                             "leave it out of one with SANS_GROUP_NO, or put both in one load, "
                             "where the last wins",
                             mesh_name(elimination->mesh, NODES, node).text, data[place],
                             source[place]->label, values[i], constraint->label, time);
        source[place] = constraint;
    }
    return STATUS_OK;
}

/* The imposed temperatures, then the right-hand sides. */
static Status evaluate_data(Context *context, const Elimination *elimination, double time,
                            double *data)
{
    AUTO const Constraint **source = NULL;
    ALLOC(context, source, elimination->imposed_count);
    const Constraint *first = elimination->constraints,
                     *end = first + elimination->constraint_count;
    for (int adds = 1; adds >= 0; adds--) /* sums first, so that they are whole when compared */
        for (const Constraint *constraint = first; constraint < end; constraint++)
            if (constraint->nodes && constraint->adds == adds)
                TRY(impose(context, elimination, constraint, time, source, data));
    double *next = data + elimination->imposed_count, value = 0;
    for (const Constraint *constraint = first; constraint < end; constraint++) {
        if (constraint->relations)
            TRY(evaluate(context, elimination->mesh, constraint, time, &value));
        for (Index row = 0; row < relation_count(constraint); row++)
            *next++ = value;
    }
    return STATUS_OK;
}

static Status contradiction(Context *context, const Elimination *elimination, Index relation,
                            double time, double gap)
{
    const Constraint *constraint = elimination->constraints;
    for (; relation >= relation_count(constraint); constraint++)
        relation -= relation_count(constraint);
    Index node = constraint->relations->column[constraint->relations->start[relation + 1] - 1];
    return BAD_INPUT(context,
                     "%s: the relation on node %s contradicts the imposed temperatures and the "
                     "other relations, by %g at instant %g; remove one of them",
                     constraint->label, mesh_name(elimination->mesh, NODES, node).text, fabs(gap),
                     time);
}

Status elimination_offsets(Context *context, const Elimination *elimination, double time,
                           double *offsets)
{
    AUTO double *data = NULL;
    ALLOC(context, data, elimination->imposed_count + elimination->slave_of.count);
    TRY(evaluate_data(context, elimination, time, data));
    memcpy(offsets, data, (size_t)elimination->imposed_count * sizeof *data);
    const Sparse *rows = elimination->rows;
    for (Index r = 0; r < elimination->slave_of.count; r++) {
        double sum = 0, size = 0;
        for (Offset k = rows->start[r]; k < rows->start[r + 1]; k++) {
            Index datum = rows->column[k] - elimination->mesh->node_count;
            if (datum >= 0) {
                sum += rows->value[k] * data[datum];
                size += fabs(rows->value[k]) * fmax(1, fabs(data[datum]));
            }
        }
        if (elimination->slave_of.items[r] != NO_INDEX)
            offsets[elimination->slave_of.items[r]] = sum;
        else if (fabs(sum) > AGREEMENT * size)
            return contradiction(context, elimination, r, time, sum);
    }
    return STATUS_OK;
}

/* By virtual work, the multiplier of a datum is the sum of the reactions that it moves. A relation
 * then supplies its multiplier times the sum of its coefficients. */
Status elimination_powers(Context *context, const Elimination *elimination, const double *reactions,
                          double *powers)
{
    AUTO double *multiplier = NULL;
    ALLOC(context, multiplier, elimination->imposed_count + elimination->slave_of.count);
    memcpy(multiplier, reactions, (size_t)elimination->imposed_count * sizeof *reactions);
    const Sparse *rows = elimination->rows;
    for (Index r = 0; r < elimination->slave_of.count; r++)
        for (Offset k = rows->start[r]; k < rows->start[r + 1]; k++) {
            Index datum = rows->column[k] - elimination->mesh->node_count,
                  slave = elimination->slave_of.items[r];
            if (datum >= 0 && slave != NO_INDEX)
                multiplier[datum] += rows->value[k] * reactions[slave];
        }
    Index end = elimination->imposed_count + elimination->slave_of.count;
    for (int c = elimination->constraint_count - 1; c >= 0; c--) {
        const Constraint *constraint = &elimination->constraints[c];
        powers[c] = 0;
        for (Index row = relation_count(constraint) - 1; row >= 0; row--)
            powers[c] += multiplier[--end] * relation_gain(constraint->relations, row);
        for (Index i = 0; constraint->nodes && i < constraint->nodes->count; i++) {
            Index place = elimination->place[constraint->nodes->items[i]];
            if (place != NO_INDEX) {
                powers[c] += multiplier[place];
                multiplier[place] = 0;
            }
        }
    }
    return STATUS_OK;
}
