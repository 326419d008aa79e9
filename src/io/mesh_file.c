#include <math.h>

#include "io/readers.h"
#include "io/text.h"

static bool is_increasing(const IndexList *list)
{
    for (Index i = 1; i < list->count; i++)
        if (list->items[i] <= list->items[i - 1])
            return false;
    return true;
}

/* A cell listed twice in a group would be loaded twice. */
static Status drop_repeated_members(Context *context, Mesh *mesh, Entity entity)
{
    AUTO int *last_group = NULL;
    ALLOC(context, last_group, mesh_count(mesh, entity));
    for (int g = 1; g <= mesh_group_count(mesh, entity); g++) {
        IndexList *members = &mesh_group_at(mesh, entity, g - 1)->members;
        if (is_increasing(members))
            continue;
        Index kept = 0;
        for (Index i = 0; i < members->count; i++) {
            Index member = members->items[i];
            if (last_group[member] != g)
                members->items[kept++] = member;
            last_group[member] = g;
        }
        members->count = kept;
    }
    return STATUS_OK;
}

/* A plane that a CAD program has turned into place keeps rounding errors in z. */
static void clear_z_noise(Mesh *mesh)
{
    static const double ROUNDING = 1e-12;
    if (mesh->dimension == 2 || mesh_cell_shape(mesh, mesh->cell_count - 1)->dimension == 3)
        return; /* solids come last as a rule, and need no pass over their nodes */
    double across = 0, along = 0;
    for (Index node = 0; node < mesh->node_count; node++) {
        Vec3 from_first = vec3_sub(mesh->position[node], mesh->position[0]);
        along = fmax(along, fmax(fabs(from_first.x), fabs(from_first.y)));
        across = fmax(across, fabs(mesh->position[node].z));
    }
    if (across > ROUNDING * along || mesh_cell_dimension(mesh) == 3)
        return;
    for (Index node = 0; node < mesh->node_count; node++)
        mesh->position[node].z = 0;
    mesh->dimension = 2;
}

static bool starts_with(const Input *input, const char *signature)
{
    return input->size >= strlen(signature) &&
           memcmp(input->bytes, signature, strlen(signature)) == 0;
}

static Status refuse_unknown(Scanner *scanner)
{
    Word first = scan_word(scanner);
    if (first.length == 0)
        return SCAN_ERROR(scanner, "the file is empty");
    return SCAN_ERROR(
        scanner,
        "a mesh cannot start with \"%s\"; the formats are MED, Gmsh MSH, Aster .mail "
        "and IDEAS .unv; a geometry (.geo, STEP, STL) must be meshed first, as by Gmsh",
        word_shown(first).text);
}

static Status read_text_format(Context *context, const char *path, const Input *input,
                               MeshOptions options, Mesh *mesh, MeshFormat *format)
{
    AUTO char *text = NULL;
    size_t length;
    TRY(text_decode(context, path, input->bytes, input->size, &text, &length));
    input_release(input, input->bytes + input->size);
    Scanner scanner = {context, path, text, text, text + length, false, false};
    Word first = scan_peek(&scanner);
    if (first.text[0] == '$')
        return msh_read(&scanner, NULL, mesh, format);
    if (word_is(first, "-1")) {
        *format = (MeshFormat){"IDEAS"};
        return unv_read(&scanner, options.colour_groups, mesh);
    }
    *format = (MeshFormat){"Aster"};
    return mail_recognise(scanner) ? mail_read(&scanner, mesh) : refuse_unknown(&scanner);
}

static Status read_any_format(Context *context, const char *path, const Input *input,
                              MeshOptions options, Mesh *mesh, MeshFormat *format)
{
    if (starts_with(input, "\x89HDF"))
        return med_read_mesh(context, path, options.med_name, mesh, format);
    if (starts_with(input, "\x1F\x8B") || starts_with(input, "PK\x03\x04"))
        return BAD_INPUT(context, "%s is compressed; unpack it first", path);
    const char *bytes = input->bytes;
    Scanner scanner = {context, path, bytes, bytes, bytes + input->size, false, false};
    if (msh_recognise_binary(scanner))
        return msh_read(&scanner, input, mesh, format);
    return read_text_format(context, path, input, options, mesh, format);
}

Status mesh_parse(Context *context, const char *path, const Input *input, MeshOptions options,
                  Mesh **mesh, MeshFormat *format)
{
    OWNED(Mesh) read = NULL;
    TRY(mesh_create(context, &read));
    TRY(read_any_format(context, path, input, options, read, format));
    if (read->cell_count == 0)
        return BAD_INPUT(context, "%s holds no cell; mesh the geometry before saving it", path);
    TRY(fail_at(context, mesh_finish(context, read), "%s", path));
    clear_z_noise(read);
    TRY(drop_repeated_members(context, read, NODES));
    TRY(drop_repeated_members(context, read, CELLS));
    *mesh = TAKE(read);
    return STATUS_OK;
}

Status mesh_read(Context *context, const char *path, MeshOptions options, Mesh **mesh,
                 MeshFormat *format)
{
    TIMED(context, "read mesh");
    OWNED(Input) input = NULL;
    TRY(input_open(context, path, &input));
    return mesh_parse(context, path, input, options, mesh, format);
}
