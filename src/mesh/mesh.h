/* A mesh: nodes, cells and named groups, numbered from 0 in Code_Aster's order. */
#pragma once

#include "base/list.h"
#include "base/vec3.h"
#include "mesh/cell.h"

typedef enum { NODES, CELLS } Entity;

enum { NAME_SIZE = 96 };

typedef struct {
    char text[NAME_SIZE];
} Name;

typedef struct Mesh {
    int dimension; /* of space: 2 when every z is 0, else 3 */
    Index node_count, cell_count;
    Vec3 *position;     /* [node_count] */
    uint8_t *cell_type; /* [cell_count], each a CellType */
    Offset *cell_start; /* [cell_count + 1], into cell_nodes */
    Index *cell_nodes;
    struct Labels *labels[2]; /* by Entity: the names of nodes and of cells */
    struct Groups *groups[2]; /* by Entity */
    Offset node_capacity, cell_capacity, cell_node_capacity;
} Mesh;

MUST_CHECK Status mesh_create(Context *context, Mesh **mesh);
void mesh_free(Mesh *mesh);
DEFINE_OWNED(Mesh, mesh_free)

static inline const Index *mesh_cell_nodes(const Mesh *mesh, Index cell)
{
    return mesh->cell_nodes + mesh->cell_start[cell];
}

static inline const CellShape *mesh_cell_shape(const Mesh *mesh, Index cell)
{
    return &CELL_SHAPES[mesh->cell_type[cell]];
}

static inline Index mesh_count(const Mesh *mesh, Entity entity)
{
    return entity == NODES ? mesh->node_count : mesh->cell_count;
}

/* Building. These two append entities and give the place, valid until the next call, where the
 * caller writes their positions or nodes. */
MUST_CHECK Status mesh_add_nodes(Context *context, Mesh *mesh, Index count, Vec3 **positions);
MUST_CHECK Status mesh_add_cells(Context *context, Mesh *mesh, CellType type, Index count,
                                 Index **nodes);

/* Ends the building: checks node indices and that coordinates are finite; sets the dimension. */
MUST_CHECK Status mesh_finish(Context *context, Mesh *mesh);

/* Names. An entity is called N or M plus its position from 1, unless it was given a number (N plus
 * that number, with no string stored) or a name. */
MUST_CHECK Status mesh_set_numbers(Context *context, Mesh *mesh, Entity entity, Index first,
                                   Index count, const int64_t *numbers);
MUST_CHECK Status mesh_set_name(Context *context, Mesh *mesh, Entity entity, Index index,
                                const char *name);

/* Names for new entities: a prefix and a counter. */
typedef struct {
    const char *prefix;
    int64_t next;
} Series;

/* Gives the last entity the next name of a series that no other has. */
MUST_CHECK Status mesh_name_last(Context *context, Mesh *mesh, Entity entity, Series *series);

/* For messages: printf("%s", mesh_name(mesh, CELLS, cell).text). */
Name mesh_name(const Mesh *mesh, Entity entity, Index index);

/* Gives NO_INDEX for an unknown name. Constant time, after an index that the first call builds. */
MUST_CHECK Status mesh_find(Context *context, Mesh *mesh, Entity entity, const char *name,
                            Index *index);

/* Groups keep the order of their members, and their own order of creation. */
typedef struct Group {
    char *name;
    IndexList members;
} Group;

/* The group of that name, made empty if it is new. The pointer is valid until its removal. */
MUST_CHECK Status mesh_add_group(Context *context, Mesh *mesh, Entity entity, const char *name,
                                 Group **group);

/* A second name that finds a group, and that is not listed or written. A real name wins over it. */
MUST_CHECK Status mesh_alias_group(Context *context, Mesh *mesh, Entity entity, const char *alias,
                                   Group *group);

void mesh_remove_group(Mesh *mesh, Entity entity, Group *group);

/* Null if there is none. */
Group *mesh_group(const Mesh *mesh, Entity entity, const char *name);
int mesh_group_count(const Mesh *mesh, Entity entity);
Group *mesh_group_at(const Mesh *mesh, Entity entity, int position);

/* Copies the aliases of some groups to the groups of the same names among others. */
MUST_CHECK Status groups_copy_aliases(Context *context, const struct Groups *source, Mesh *mesh,
                                      Entity entity);

/* Appends the nodes of some cells, each once, in order of first encounter. */
MUST_CHECK Status mesh_nodes_of_cells(Context *context, const Mesh *mesh, const IndexList *cells,
                                      IndexList *nodes);

/* The mean of a cell's vertices. */
Vec3 mesh_cell_centre(const Mesh *mesh, Index cell);

/* The mean normal of a surface cell (right-hand rule) or of a segment, (t_y, -t_x), from its
 * vertices alone. Its length is the cell's area or length. */
Vec3 mesh_cell_normal(const Mesh *mesh, Index cell);
Vec3 polygon_normal(const Vec3 *vertex, int count);

/* The highest dimension of a cell. */
int mesh_cell_dimension(const Mesh *mesh);

/* Copies the positions of a cell's nodes, moved by `shift`. */
void mesh_cell_positions(const Mesh *mesh, Index cell, Vec3 shift, Vec3 *positions);

/* "M3, M7, M9 and 12 more", for messages. */
typedef struct {
    char text[6 * NAME_SIZE];
} NameList;

NameList mesh_names(const Mesh *mesh, Entity entity, const IndexList *list);
