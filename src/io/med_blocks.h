/* MED stores values in blocks: one for the nodes, or one for each type of cell. */
#pragma once

#include "io/med_library.h"
#include "model/field.h"

/* Appends the members of a block in their order. `type` means nothing for the nodes. */
static inline Status med_block_members(Context *context, const Mesh *mesh, Entity entity,
                                       CellType type, IndexList *members)
{
    for (Index i = 0; i < mesh_count(mesh, entity); i++)
        if (entity == NODES || mesh->cell_type[i] == type)
            TRY(list_append(context, members, i));
    return STATUS_OK;
}

static inline int med_block_count(const Field *field)
{
    return field->location == AT_NODES ? 1 : CELL_TYPE_COUNT;
}

static inline med_entity_type med_entity_of(const Field *field)
{
    return field->location == AT_NODES        ? MED_NODE
           : field->location == AT_CELL_NODES ? MED_NODE_ELEMENT
                                              : MED_CELL;
}

static inline med_geometry_type med_geometry_of(const Field *field, CellType type)
{
    return field->location == AT_NODES ? MED_NONE : MED_CELLS[type].code;
}

/* Where MED stores a site of a cell, among those of that cell. */
static inline int med_point(const Field *field, CellType type, int point)
{
    return field->location == AT_CELL_NODES ? MED_CELLS[type].order[point] - 1 : point;
}
