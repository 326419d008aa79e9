/* Results in files. */
#include "api/handles.h"
#include "io/med_fields.h"
#include "io/writers.h"

static const char *const COMPONENTS[] = {"TEMP"};

static NamedField name_state(const LuasterResult *result, int state, const Field *field)
{
    return (NamedField){.field = field,
                        .name = "TEMP",
                        .components = COMPONENTS,
                        .timed = true,
                        .order = state,
                        .time = result->states[state].step.time};
}

static Status write_med(const LuasterResult *result, const char *path)
{
    static const int VERSION[] = {3, 3}; /* Salome reads its own version and older ones */
    static const char MESH_NAME[] = "MESH";
    Context *context = result->context;
    OWNED(Output) output = NULL;
    TRY(output_open(context, path, OUTPUT_REPLACE, &output));
    TRY(med_write_mesh(context, output, VERSION, result->problem->model->mesh, MESH_NAME));
    for (int state = 0; state < result->state_count; state++) {
        OWNED(Field) field = NULL;
        TRY(result_field(result, state, &field));
        NamedField named = name_state(result, state, field);
        TRY(med_write_field(context, output, VERSION, &named, MESH_NAME));
    }
    return output_commit(context, output);
}

LuasterStatus luaster_result_write_med(const LuasterResult *result, const char *path)
{
    return PUBLISH(write_med(result, path));
}

static Status write_vtu(const LuasterResult *result, int state, const char *path)
{
    OWNED(Field) field = NULL;
    OWNED(Output) output = NULL;
    TRY(result_field(result, state, &field));
    TRY(output_open(result->context, path, OUTPUT_REPLACE, &output));
    NamedField named = name_state(result, state, field);
    TRY(vtu_write(result->context, output->stream, field->mesh, &result->source->body, &named, 1));
    return output_commit(result->context, output);
}

LuasterStatus luaster_result_write_vtu(const LuasterResult *result, int state, const char *path)
{
    return PUBLISH(write_vtu(result, state, path));
}

/* A field that is asked for by name may call its only component what it likes. */
static int temperature_column(const MedFieldInfo *info, const char *name)
{
    if (name && strcmp(name, info->name) != 0)
        return NO_INDEX;
    for (int c = 0; c < info->component_count; c++)
        if (strcmp(info->components[c].text, COMPONENTS[0]) == 0)
            return c;
    return name && info->component_count == 1 ? 0 : NO_INDEX;
}

static Status read_med(const LuasterMesh *mesh, const char *path, const char *name, int state,
                       double *time, double *values)
{
    Context *context = mesh->context;
    OWNED(MedContents) contents = NULL;
    TRY(med_read_contents(context, path, &contents));
    int rank = 0, column = NO_INDEX;
    while (rank < contents->count &&
           (column = temperature_column(&contents->fields[rank], name)) == NO_INDEX)
        rank++;
    if (column == NO_INDEX)
        return BAD_INPUT(context, "%s holds no field of temperature%s%s", path,
                         name ? " called " : "", name ? name : "");
    const MedFieldInfo *info = &contents->fields[rank];
    int chosen = state == -1 ? info->step_count - 1 : state;
    if (chosen < 0 || chosen >= info->step_count)
        return BAD_INPUT(context, "%s has no state %d of %s; it has %d", path, state, info->name,
                         info->step_count);

    OWNED(Field) field = NULL;
    TRY(field_create(context, mesh->core, NULL, AT_NODES, 1, &field));
    TRY(med_read_field(context, path, rank, info->steps[chosen], &column, field));
    memcpy(values, field->values, (size_t)field_size(field) * sizeof *values);
    *time = info->steps[chosen].time;
    return STATUS_OK;
}

LuasterStatus luaster_read_temperatures(const LuasterMesh *mesh, const char *path, const char *name,
                                        int state, double *time, double *values)
{
    return PUBLISH(read_med(mesh, path, name, state, time, values));
}
