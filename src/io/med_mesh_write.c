/* Writes a mesh to a MED file, whose cells are stored type by type. */
#include "base/names.h"
#include "io/families.h"
#include "io/med_output.h"

typedef struct {
    const Mesh *mesh;
    const char *name;
} NamedMesh;

/* The nodes, or the cells of one type. */
typedef struct {
    Entity entity;
    med_geometry_type geometry;
    const Index *members; /* null for the nodes */
    Index count;
    Index before; /* how many cells the file has before these */
} Block;

static Index member_of(const Block *block, Index i)
{
    return block->members ? block->members[i] : i;
}

static med_entity_type med_entity(const Block *block)
{
    return block->entity == NODES ? MED_NODE : MED_CELL;
}

/* Families of nodes count upwards from 1, and those of cells downwards from -1. */
static med_int family_number(Entity entity, Index family)
{
    return entity == NODES ? family : -family;
}

/* Whether a reader would find the names again from the positions alone. */
static bool is_named_by_position(const Mesh *mesh, const Block *block)
{
    for (Index i = 0; i < block->count; i++) {
        Name name = mesh_name(mesh, block->entity, member_of(block, i));
        char *end = name.text;
        if (name.text[0] != (block->entity == NODES ? 'N' : 'M') || name.text[1] <= '0' ||
            strtol(name.text + 1, &end, 10) != block->before + i + 1 || *end != '\0')
            return false;
    }
    return true;
}

static Status write_labels(const MedOutput *out, const NamedMesh *named, const Block *block,
                           const Families *families)
{
    AUTO med_int *numbers = NULL;
    ALLOC(out->context, numbers, block->count);
    for (Index i = 0; i < block->count; i++)
        numbers[i] = family_number(block->entity, families->of[member_of(block, i)]);
    MED_WRITE(out, MEDmeshEntityFamilyNumberWr(out->file, named->name, MED_NO_DT, MED_NO_IT,
                                               med_entity(block), block->geometry, block->count,
                                               numbers));
    if (is_named_by_position(named->mesh, block))
        return STATUS_OK;
    AUTO char(*names)[MED_SNAME_SIZE] = NULL;
    ALLOC(out->context, names, (Offset)block->count + 1);
    for (Index i = 0; i < block->count; i++)
        med_pad(names[i], MED_SNAME_SIZE,
                mesh_name(named->mesh, block->entity, member_of(block, i)).text);
    MED_WRITE(out, MEDmeshEntityNameWr(out->file, named->name, MED_NO_DT, MED_NO_IT,
                                       med_entity(block), block->geometry, block->count, *names));
    return STATUS_OK;
}

static Status write_family(const MedOutput *out, const NamedMesh *named, Entity entity,
                           const Families *families, Index family)
{
    int count = families->family[family].group_count, place = count;
    AUTO char(*groups)[MED_LNAME_SIZE] = NULL;
    ALLOC(out->context, groups, count + 1);
    for (Index f = family; f > 0; f = families->family[f].parent)
        med_pad(groups[--place], MED_LNAME_SIZE,
                mesh_group_at(named->mesh, entity, families->family[f].group)->name);
    char name[MED_NAME_SIZE + 1];
    snprintf(name, sizeof name, "FAM_%d", family_number(entity, family));
    MED_WRITE(out, MEDfamilyCr(out->file, named->name, name, family_number(entity, family), count,
                               *groups));
    return STATUS_OK;
}

/* Two long names that start alike would become one group. */
static Status check_group_names(Context *context, const Mesh *mesh, Entity entity)
{
    __attribute__((cleanup(names_clear))) Names seen = {0};
    for (int g = 0; g < mesh_group_count(mesh, entity); g++) {
        char stored[MED_LNAME_SIZE + 1] = "";
        Index number;
        med_pad(stored, MED_LNAME_SIZE, mesh_group_at(mesh, entity, g)->name);
        TRY(names_add(context, &seen, stored, &number));
        if (number != g)
            return BAD_INPUT(context,
                             "MED keeps %d bytes of a name, in which group \"%s\" is like another; "
                             "rename it",
                             MED_LNAME_SIZE, mesh_group_at(mesh, entity, g)->name);
    }
    return STATUS_OK;
}

static Status write_families(const MedOutput *out, const NamedMesh *named, Entity entity,
                             Families **families)
{
    TRY(check_group_names(out->context, named->mesh, entity));
    TRY(families_create(out->context, named->mesh, entity, families));
    for (Index family = 1; family < (*families)->count; family++)
        if ((*families)->family[family].used)
            TRY(write_family(out, named, entity, *families, family));
    return STATUS_OK;
}

static Status write_nodes(const MedOutput *out, const NamedMesh *named)
{
    const Mesh *mesh = named->mesh;
    OWNED(Families) families = NULL;
    AUTO double *coordinates = NULL;
    ALLOC(out->context, coordinates, (Offset)mesh->node_count * mesh->dimension);
    for (Offset node = 0; node < mesh->node_count; node++)
        for (int axis = 0; axis < mesh->dimension; axis++)
            coordinates[node * mesh->dimension + axis] = vec3_at(mesh->position[node], axis);
    MED_WRITE(out, MEDmeshNodeCoordinateWr(out->file, named->name, MED_NO_DT, MED_NO_IT, 0,
                                           MED_FULL_INTERLACE, mesh->node_count, coordinates));
    TRY(write_families(out, named, NODES, &families));
    return write_labels(out, named, &(Block){NODES, MED_NONE, NULL, mesh->node_count, 0}, families);
}

static Status write_connectivity(const MedOutput *out, const NamedMesh *named, CellType type,
                                 const IndexList *cells)
{
    Offset size = CELL_SHAPES[type].nodes;
    AUTO med_int *nodes = NULL;
    ALLOC(out->context, nodes, cells->count * size);
    for (Index i = 0; i < cells->count; i++)
        cell_nodes_in_file(MED_CELLS, type, mesh_cell_nodes(named->mesh, cells->items[i]), 1,
                           nodes + i * size);
    MED_WRITE(out, MEDmeshElementConnectivityWr(out->file, named->name, MED_NO_DT, MED_NO_IT, 0,
                                                MED_CELL, MED_CELLS[type].code, MED_NODAL,
                                                MED_FULL_INTERLACE, cells->count, nodes));
    return STATUS_OK;
}

static Status write_cells(const MedOutput *out, const NamedMesh *named)
{
    OWNED(Families) families = NULL;
    TRY(write_families(out, named, CELLS, &families));
    Index before = 0;
    for (int type = 0; type < CELL_TYPE_COUNT; type++) {
        AUTO_LIST cells = {0};
        TRY(med_block_members(out->context, named->mesh, CELLS, type, &cells));
        if (cells.count == 0)
            continue;
        Block block = {CELLS, MED_CELLS[type].code, cells.items, cells.count, before};
        TRY(write_connectivity(out, named, type, &cells));
        TRY(write_labels(out, named, &block, families));
        before += cells.count;
    }
    return STATUS_OK;
}

static Status write_mesh(const MedOutput *out, const void *data)
{
    const NamedMesh *named = data;
    const Mesh *mesh = named->mesh;
    int dimension = mesh_cell_dimension(mesh);
    if (dimension > mesh->dimension)
        return BAD_INPUT(out->context,
                         "the mesh has solids, but every z is 0; mend its coordinates");
    char axes[3 * MED_SNAME_SIZE + 1], units[3 * MED_SNAME_SIZE + 1];
    int size = mesh->dimension * MED_SNAME_SIZE + 1;
    snprintf(axes, (size_t)size, "%-16s%-16s%-16s", "X", "Y", "Z");
    snprintf(units, (size_t)size, "%48s", "");
    MED_WRITE(out,
              MEDmeshCr(out->file, named->name, mesh->dimension, dimension, MED_UNSTRUCTURED_MESH,
                        "Written by luaster", "", MED_SORT_DTIT, MED_CARTESIAN, axes, units));
    MED_WRITE(out, MEDfamilyCr(out->file, named->name, "FAMILLE_ZERO", 0, 0, ""));
    TRY(write_nodes(out, named));
    return write_cells(out, named);
}

Status med_write_mesh(Context *context, Output *output, const int version[2], const Mesh *mesh,
                      const char *name)
{
    return med_output_run(context, output, version, write_mesh, &(NamedMesh){mesh, name});
}
