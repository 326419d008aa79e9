#include "io/families.h"

/* The members of a group leave each family for one child of it, which `child` remembers. */
static Status split(Context *context, Families *families, const IndexList *members, int group,
                    IndexList *child, Offset *capacity)
{
    Index first_new = families->count;
    for (Index i = 0; i < members->count; i++) {
        Index parent = families->of[members->items[i]];
        if (parent >= first_new)
            continue;
        if (child->items[parent] < first_new) {
            RESERVE(context, families->family, *capacity, (Offset)families->count + 1);
            TRY(list_append(context, child, 0));
            families->family[families->count] =
                (GroupSet){parent, group, families->family[parent].group_count + 1, false};
            child->items[parent] = families->count++;
        }
        families->of[members->items[i]] = child->items[parent];
    }
    return STATUS_OK;
}

Status families_create(Context *context, const Mesh *mesh, Entity entity, Families **families)
{
    OWNED(Families) made = NULL;
    AUTO_LIST child = {0};
    Offset capacity = 1;
    ALLOC(context, made, 1);
    ALLOC(context, made->of, mesh_count(mesh, entity));
    ALLOC(context, made->family, 1);
    made->count = 1;
    TRY(list_append(context, &child, 0));
    for (int g = 0; g < mesh_group_count(mesh, entity); g++)
        TRY(split(context, made, &mesh_group_at(mesh, entity, g)->members, g, &child, &capacity));
    for (Index i = 0; i < mesh_count(mesh, entity); i++)
        made->family[made->of[i]].used = true;
    *families = TAKE(made);
    return STATUS_OK;
}

void families_free(Families *families)
{
    if (!families)
        return;
    free(families->family);
    free(families->of);
    free(families);
}
