/* Writes MSH 4.1 as text. An entity is the cells of one dimension in one family; a physical group
 * is the part of a group that has one dimension. */
#include <inttypes.h>

#include "io/cell_codes.h"
#include "io/families.h"
#include "io/tags.h"
#include "io/writers.h"

/* The number in a name such as N12, or 0. */
static int64_t number_in(Name name, Entity entity)
{
    char *end = name.text;
    bool lettered = name.text[0] == (entity == NODES ? 'N' : 'M');
    int64_t number = lettered ? strtol(name.text + 1, &end, 10) : 0;
    return *end == '\0' && number <= INT32_MAX ? number : 0;
}

/* The numbers in the names, if each has one of its own, so that names survive; else positions. */
static Status choose_tags(Context *context, const Mesh *mesh, Entity entity, Tags *tags)
{
    Index count = mesh_count(mesh, entity);
    for (Index i = 0, index; i < count; i++) {
        int64_t number = number_in(mesh_name(mesh, entity, i), entity);
        TRY(tags_add(context, tags, number, &index));
        if (number <= 0 || index != i) {
            tags_clear(tags);
            *tags = (Tags){.count = count, .first = 1};
            break;
        }
    }
    return STATUS_OK;
}

static void put_quoted(FILE *stream, const char *text)
{
    fputc('"', stream);
    for (; *text; text++)
        fputc(*text == '"' || (unsigned char)*text < ' ' ? '_' : *text, stream);
    fputs("\"\n", stream);
}

/* Bit d is set if some of the cells have dimension d. */
static unsigned dimensions_of(const Mesh *mesh, const IndexList *cells)
{
    unsigned found = 0;
    for (Index i = 0; i < cells->count; i++)
        found |= 1U << mesh_cell_shape(mesh, cells->items[i])->dimension;
    return found;
}

static void put_physical_names(FILE *stream, const Mesh *mesh)
{
    int count = 0;
    for (int g = 0; g < mesh_group_count(mesh, CELLS); g++)
        count += __builtin_popcount(dimensions_of(mesh, &mesh_group_at(mesh, CELLS, g)->members));
    fprintf(stream, "$PhysicalNames\n%d\n", count);
    for (int g = 0; g < mesh_group_count(mesh, CELLS); g++) {
        const Group *group = mesh_group_at(mesh, CELLS, g);
        unsigned dimensions = dimensions_of(mesh, &group->members);
        for (int dimension = 0; dimension <= 3; dimension++) {
            if (!(dimensions >> dimension & 1))
                continue;
            fprintf(stream, "%d %d ", dimension, g + 1);
            put_quoted(stream, group->name);
        }
    }
    fputs("$EndPhysicalNames\n", stream);
}

static void put_entity(FILE *stream, const Families *families, int dimension, Index family)
{
    fprintf(stream, "%d 0 0 0%s %d", family + 1, dimension > 0 ? " 0 0 0" : "",
            families->family[family].group_count);
    for (Index f = family; f > 0; f = families->family[f].parent)
        fprintf(stream, " %d", families->family[f].group + 1);
    fputs(dimension > 0 ? " 0\n" : "\n", stream);
}

static Status put_entities(Context *context, FILE *stream, const Mesh *mesh,
                           const Families *families)
{
    AUTO bool(*exists)[4] = NULL;
    ALLOC(context, exists, families->count);
    int count[4] = {0};
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        int dimension = mesh_cell_shape(mesh, cell)->dimension;
        count[dimension] += !exists[families->of[cell]][dimension];
        exists[families->of[cell]][dimension] = true;
    }
    fprintf(stream, "$Entities\n%d %d %d %d\n", count[0], count[1], count[2], count[3]);
    for (int dimension = 0; dimension <= 3; dimension++)
        for (Index family = 0; family < families->count; family++)
            if (exists[family][dimension])
                put_entity(stream, families, dimension, family);
    fputs("$EndEntities\n", stream);
    return STATUS_OK;
}

static void put_heading(FILE *stream, const char *section, Index blocks, const Tags *tags)
{
    int64_t least = tags->first, greatest = tags->first;
    for (Index i = 0; i < tags->count; i++) {
        least = LESSER(least, tags_at(tags, i));
        greatest = GREATER(greatest, tags_at(tags, i));
    }
    fprintf(stream, "$%s\n%d %d %" PRId64 " %" PRId64 "\n", section, blocks, tags->count, least,
            greatest);
}

/* Any one entity may hold all the nodes. */
static void put_nodes(FILE *stream, const Mesh *mesh, const Families *families, const Tags *tags)
{
    put_heading(stream, "Nodes", 1, tags);
    fprintf(stream, "%d %d 0 %d\n", mesh_cell_shape(mesh, 0)->dimension, families->of[0] + 1,
            mesh->node_count);
    for (Index node = 0; node < mesh->node_count; node++)
        fprintf(stream, "%" PRId64 "\n", tags_at(tags, node));
    for (Index node = 0; node < mesh->node_count; node++) {
        Vec3 p = mesh->position[node];
        fprintf(stream, "%.17g %.17g %.17g\n", p.x, p.y, p.z);
    }
    fputs("$EndNodes\n", stream);
}

/* Where the run of cells of one type and one family that starts at `first` ends. */
static Index run_end(const Mesh *mesh, const Families *families, Index first)
{
    Index end = first;
    while (end < mesh->cell_count && mesh->cell_type[end] == mesh->cell_type[first] &&
           families->of[end] == families->of[first])
        end++;
    return end;
}

static void put_element(FILE *stream, const Mesh *mesh, Index cell, const Tags tags[2])
{
    Index nodes[MAX_CELL_NODES];
    cell_nodes_in_file(GMSH_CELLS, mesh->cell_type[cell], mesh_cell_nodes(mesh, cell), 0, nodes);
    fprintf(stream, "%" PRId64, tags_at(&tags[CELLS], cell));
    for (int i = 0; i < mesh_cell_shape(mesh, cell)->nodes; i++)
        fprintf(stream, " %" PRId64, tags_at(&tags[NODES], nodes[i]));
    fputc('\n', stream);
}

static Status put_elements(Context *context, FILE *stream, const Mesh *mesh,
                           const Families *families, const Tags tags[2])
{
    Index blocks = 0;
    for (Index cell = 0; cell < mesh->cell_count; cell = run_end(mesh, families, cell))
        blocks++;
    put_heading(stream, "Elements", blocks, &tags[CELLS]);
    for (Index cell = 0; cell < mesh->cell_count;) {
        const CellShape *shape = mesh_cell_shape(mesh, cell);
        int code = GMSH_CELLS[mesh->cell_type[cell]].code;
        if (code == 0)
            return BAD_INPUT(context, "Gmsh has no %s; write the mesh as MED", shape->name);
        Index end = run_end(mesh, families, cell);
        fprintf(stream, "%d %d %d %d\n", shape->dimension, families->of[cell] + 1, code,
                end - cell);
        for (; cell < end; cell++)
            put_element(stream, mesh, cell, tags);
        TRY(check_interrupt(context));
    }
    fputs("$EndElements\n", stream);
    return STATUS_OK;
}

Status msh_write(Context *context, FILE *stream, const Mesh *mesh)
{
    if (mesh->cell_count == 0)
        return BAD_INPUT(context, "a mesh without cells cannot be written for Gmsh");
    OWNED(Families) families = NULL;
    AUTO_TAGS node_tags = {0};
    AUTO_TAGS cell_tags = {0};
    TRY(families_create(context, mesh, CELLS, &families));
    TRY(choose_tags(context, mesh, NODES, &node_tags));
    TRY(choose_tags(context, mesh, CELLS, &cell_tags));
    if (mesh_group_count(mesh, NODES) > 0)
        note(context, NOTE_NOTICE, "a Gmsh file has no groups of nodes; they are left out");
    fputs("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n", stream);
    put_physical_names(stream, mesh);
    TRY(put_entities(context, stream, mesh, families));
    put_nodes(stream, mesh, families, &node_tags);
    return put_elements(context, stream, mesh, families,
                        (Tags[]){[NODES] = node_tags, [CELLS] = cell_tags});
}

Status msh_write_view(Context *context, FILE *stream, const NamedField *view)
{
    const Field *field = view->field;
    const char *section = field->location == AT_NODES ? "NodeData" : "ElementData";
    AUTO_TAGS tags = {0};
    TRY(choose_tags(context, field->mesh, field_entity(field), &tags));
    Index count = 0;
    for (Index owner = 0; owner < tags.count; owner++)
        count += owner_has_value(field, owner);
    int width = view->vector ? 3 : 1;
    fprintf(stream, "$%s\n1\n", section);
    put_quoted(stream, view->name);
    fprintf(stream, "1\n%.17g\n3\n%d\n%d\n%d\n", view->time, view->order, width, count);
    for (Index owner = 0; owner < tags.count; owner++) {
        if (!owner_has_value(field, owner))
            continue;
        fprintf(stream, "%" PRId64, tags_at(&tags, owner));
        for (int c = 0; c < width; c++)
            fprintf(stream, " %.17g", c < field->components ? field_at(field, owner, 0)[c] : 0);
        fputc('\n', stream);
    }
    fprintf(stream, "$End%s\n", section);
    return check_interrupt(context);
}
