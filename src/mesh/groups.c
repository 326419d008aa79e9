/* Named groups of nodes and of cells. */
#include "base/names.h"
#include "mesh/private.h"

/* What one name stands for. */
typedef struct {
    Group *own, *aliased;
} Meaning;

typedef struct Groups {
    Names names;
    Meaning *meaning; /* [names.count] */
    int count;
    Group **ordered; /* [count] */
    Offset meaning_capacity, capacity;
} Groups;

static void group_free(Group *group)
{
    list_clear(&group->members);
    free(group);
}

Status groups_create(Context *context, Groups **groups)
{
    ALLOC(context, *groups, 1);
    return STATUS_OK;
}

void groups_free(Groups *groups)
{
    if (!groups)
        return;
    for (int i = 0; i < groups->count; i++)
        group_free(groups->ordered[i]);
    names_clear(&groups->names);
    free(groups->meaning);
    free(groups->ordered);
    free(groups);
}

static Status add_name(Context *context, Groups *groups, const char *name, Index *number)
{
    Index unused = groups->names.count;
    RESERVE(context, groups->meaning, groups->meaning_capacity, (Offset)unused + 1);
    groups->meaning[unused] = (Meaning){0};
    return names_add(context, &groups->names, name, number);
}

Status mesh_add_group(Context *context, Mesh *mesh, Entity entity, const char *name, Group **group)
{
    Groups *groups = mesh->groups[entity];
    Index number;
    TRY(add_name(context, groups, name, &number));
    Meaning *meaning = &groups->meaning[number];
    if (!meaning->own) {
        RESERVE(context, groups->ordered, groups->capacity, (Offset)groups->count + 1);
        ALLOC(context, meaning->own, 1);
        meaning->own->name = groups->names.text[number];
        groups->ordered[groups->count++] = meaning->own;
    }
    *group = meaning->own;
    return STATUS_OK;
}

Status mesh_alias_group(Context *context, Mesh *mesh, Entity entity, const char *alias,
                        Group *group)
{
    Groups *groups = mesh->groups[entity];
    Index number;
    TRY(add_name(context, groups, alias, &number));
    groups->meaning[number].aliased = group;
    return STATUS_OK;
}

Status groups_copy_aliases(Context *context, const Groups *source, Mesh *mesh, Entity entity)
{
    for (Index i = 0; i < source->names.count; i++) {
        const Group *aliased = source->meaning[i].aliased;
        Group *group = aliased ? mesh_group(mesh, entity, aliased->name) : NULL;
        if (group && !mesh_group(mesh, entity, source->names.text[i]))
            TRY(mesh_alias_group(context, mesh, entity, source->names.text[i], group));
    }
    return STATUS_OK;
}

void mesh_remove_group(Mesh *mesh, Entity entity, Group *group)
{
    Groups *groups = mesh->groups[entity];
    for (Index i = 0; i < groups->names.count; i++) {
        Meaning *meaning = &groups->meaning[i];
        if (meaning->own == group)
            meaning->own = NULL;
        if (meaning->aliased == group)
            meaning->aliased = NULL;
    }
    int kept = 0;
    for (int i = 0; i < groups->count; i++)
        if (groups->ordered[i] != group)
            groups->ordered[kept++] = groups->ordered[i];
    groups->count = kept;
    group_free(group);
}

Group *mesh_group(const Mesh *mesh, Entity entity, const char *name)
{
    const Groups *groups = mesh->groups[entity];
    Index number = names_find(&groups->names, name);
    if (number == NO_INDEX)
        return NULL;
    Meaning meaning = groups->meaning[number];
    return meaning.own ? meaning.own : meaning.aliased;
}

int mesh_group_count(const Mesh *mesh, Entity entity)
{
    return mesh->groups[entity]->count;
}

Group *mesh_group_at(const Mesh *mesh, Entity entity, int position)
{
    return mesh->groups[entity]->ordered[position];
}
