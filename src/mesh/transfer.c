#include "mesh/transfer.h"

#include "mesh/sets.h"

/* What to take from a mesh. */
typedef struct {
    const Mesh *source;
    const IndexList *chosen[2]; /* by Entity; null for all */
    const uint8_t *cell_type;   /* null for the source's */
    bool keep_names;
} Part;

static Index chosen_count(const Part *part, Entity entity)
{
    return part->chosen[entity] ? part->chosen[entity]->count : mesh_count(part->source, entity);
}

static Index chosen_at(const Part *part, Entity entity, Index i)
{
    return part->chosen[entity] ? part->chosen[entity]->items[i] : i;
}

/* The index that each entity of the source will have in the mesh; NO_INDEX if it is left out. */
static Status find_images(Context *context, const Part *part, Entity entity, const Mesh *mesh,
                          Index **image)
{
    ALLOC(context, *image, mesh_count(part->source, entity));
    for (Index i = 0; i < mesh_count(part->source, entity); i++)
        (*image)[i] = NO_INDEX;
    for (Index i = 0; i < chosen_count(part, entity); i++)
        (*image)[chosen_at(part, entity, i)] = mesh_count(mesh, entity) + i;
    return STATUS_OK;
}

static Status append_cells(Context *context, const Part *part, const Index *node_image, Mesh *mesh)
{
    const Mesh *source = part->source;
    for (Index i = 0; i < chosen_count(part, CELLS); i++) {
        Index cell = chosen_at(part, CELLS, i), *nodes;
        CellType type = (part->cell_type ? part->cell_type : source->cell_type)[cell];
        TRY(mesh_add_cells(context, mesh, type, 1, &nodes));
        int present = mesh_cell_shape(source, cell)->nodes;
        for (int k = 0; k < CELL_SHAPES[type].nodes; k++)
            nodes[k] = k < present ? node_image[mesh_cell_nodes(source, cell)[k]] : NO_INDEX;
    }
    return STATUS_OK;
}

static Status append_groups(Context *context, const Mesh *source, Entity entity, const Index *image,
                            Mesh *mesh)
{
    for (int g = 0; g < mesh_group_count(source, entity); g++) {
        const Group *original = mesh_group_at(source, entity, g);
        Group *group = NULL;
        for (Index i = 0; i < original->members.count; i++) {
            Index member = image[original->members.items[i]];
            if (member == NO_INDEX)
                continue;
            if (!group)
                TRY(mesh_add_group(context, mesh, entity, original->name, &group));
            TRY(list_append(context, &group->members, member));
        }
    }
    return groups_copy_aliases(context, source->groups[entity], mesh, entity);
}

static Status copy_names(Context *context, const Mesh *source, Entity entity, const Index *image,
                         Mesh *mesh)
{
    for (Index i = 0; i < mesh_count(source, entity); i++)
        if (image[i] != NO_INDEX)
            TRY(mesh_set_name(context, mesh, entity, image[i], mesh_name(source, entity, i).text));
    return STATUS_OK;
}

static Status append_part(Context *context, const Part *part, Mesh *mesh)
{
    AUTO Index *node_image = NULL;
    AUTO Index *cell_image = NULL;
    TRY(find_images(context, part, NODES, mesh, &node_image));
    TRY(find_images(context, part, CELLS, mesh, &cell_image));
    Vec3 *position;
    TRY(mesh_add_nodes(context, mesh, chosen_count(part, NODES), &position));
    for (Index i = 0; i < chosen_count(part, NODES); i++)
        position[i] = part->source->position[chosen_at(part, NODES, i)];
    TRY(append_cells(context, part, node_image, mesh));
    for (Entity entity = NODES; entity <= CELLS; entity++) {
        const Index *image = entity == NODES ? node_image : cell_image;
        TRY(append_groups(context, part->source, entity, image, mesh));
        if (part->keep_names)
            TRY(copy_names(context, part->source, entity, image, mesh));
    }
    return STATUS_OK;
}

static Status mesh_of_parts(Context *context, const Part *parts, int count, Mesh **mesh)
{
    OWNED(Mesh) made = NULL;
    TRY(mesh_create(context, &made));
    for (int i = 0; i < count; i++)
        TRY(append_part(context, &parts[i], made));
    *mesh = TAKE(made);
    return STATUS_OK;
}

Status mesh_extract(Context *context, const Mesh *source, const IndexList *nodes,
                    const IndexList *cells, Mesh **mesh)
{
    Part part = {.source = source, .chosen = {nodes, cells}, .keep_names = true};
    TRY(mesh_of_parts(context, &part, 1, mesh));
    return mesh_finish(context, *mesh);
}

Status mesh_join(Context *context, const Mesh *first, const Mesh *second, Mesh **mesh)
{
    Part parts[] = {{.source = first}, {.source = second}};
    TRY(mesh_of_parts(context, parts, COUNT_OF(parts), mesh));
    return mesh_finish(context, *mesh);
}

Status mesh_retype(Context *context, const Mesh *source, const uint8_t *cell_type, Mesh **mesh)
{
    Part part = {.source = source, .cell_type = cell_type, .keep_names = true};
    return mesh_of_parts(context, &part, 1, mesh);
}

Status mesh_replace_nodes(Context *context, Mesh *mesh, const IndexList *replaced,
                          const IndexList *kept)
{
    AUTO Index *image = NULL;
    ALLOC(context, image, mesh->node_count);
    for (Index node = 0; node < mesh->node_count; node++)
        image[node] = node;
    for (Index i = 0; i < replaced->count; i++)
        image[replaced->items[i]] = kept->items[i];
    for (Offset k = 0; k < mesh->cell_start[mesh->cell_count]; k++)
        mesh->cell_nodes[k] = image[mesh->cell_nodes[k]];
    for (int g = 0; g < mesh_group_count(mesh, NODES); g++) {
        IndexList *members = &mesh_group_at(mesh, NODES, g)->members;
        for (Index i = 0; i < members->count; i++)
            members->items[i] = image[members->items[i]];
        TRY(list_drop_repeats(context, members));
    }
    return STATUS_OK;
}
