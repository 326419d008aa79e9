/* Names of nodes and cells. A name is kept as a stem and a number, so N1 to N1000000 share one
 * string, and a mesh whose entities are named by position stores nothing. */
#include <inttypes.h>
#include <stdio.h>

#include "base/names.h"
#include "mesh/private.h"

enum { MAX_DIGITS = 9, MAX_NUMBER = 999999999 };

typedef struct {
    Index stem;   /* in Labels.stems; 0 is the entity's own letter */
    Index number; /* 0 when the stem is the whole name */
} Label;

typedef struct Labels {
    Names stems;
    Index stored; /* entities from here on are named by position */
    Offset capacity;
    Label *label; /* [stored] */

    /* The index from label to entity. A renamed entity leaves a stale slot, which matches nothing.
     */
    Index indexed; /* entities before this are in it */
    Offset slot_count, slots_used;
    Index *slots; /* [slot_count]: an entity plus 1, or 0 where free */
} Labels;

Status labels_create(Context *context, Entity entity, Labels **labels)
{
    Index stem;
    ALLOC(context, *labels, 1);
    return names_add(context, &(*labels)->stems, entity == NODES ? "N" : "M", &stem);
}

void labels_free(Labels *labels)
{
    if (!labels)
        return;
    names_clear(&labels->stems);
    free(labels->label);
    free(labels->slots);
    free(labels);
}

static Label label_of(const Labels *labels, Index index)
{
    return index < labels->stored ? labels->label[index] : (Label){0, index + 1};
}

static bool same_label(Label a, Label b)
{
    return a.stem == b.stem && a.number == b.number;
}

/* Cuts the number off a name shorter than NAME_SIZE. Leading zeros stay with the stem. */
static Index split_name(const char *name, Name *stem)
{
    size_t length = strlen(name), cut = length;
    while (cut > 0 && length - cut < MAX_DIGITS && name[cut - 1] >= '0' && name[cut - 1] <= '9')
        cut--;
    while (name[cut] == '0')
        cut++;
    memcpy(stem->text, name, cut);
    stem->text[cut] = '\0';
    return (Index)strtol(name + cut, NULL, 10);
}

/* The slot of the entity that has a label, or the free one where it belongs. */
static Index *slot_of(const Labels *labels, Label label)
{
    uint64_t mask = (uint64_t)labels->slot_count - 1;
    uint64_t at = hash_mix((uint64_t)label.stem << 32 | (uint64_t)label.number) & mask;
    while (labels->slots[at] && !same_label(label_of(labels, labels->slots[at] - 1), label))
        at = (at + 1) & mask;
    return &labels->slots[at];
}

static void index_entity(Labels *labels, Index index)
{
    Index *slot = slot_of(labels, label_of(labels, index));
    if (!*slot) {
        *slot = index + 1;
        labels->slots_used++;
    }
}

static void drop_index(Labels *labels)
{
    free(labels->slots);
    labels->slots = NULL;
    labels->slot_count = labels->slots_used = labels->indexed = 0;
}

static Status update_index(Context *context, Labels *labels, Index count)
{
    if (!labels->slots ||
        2 * (labels->slots_used + count - labels->indexed) >= labels->slot_count) {
        Offset slot_count = 16;
        while (slot_count < 3 * (Offset)count)
            slot_count *= 2;
        drop_index(labels);
        ALLOC(context, labels->slots, slot_count);
        labels->slot_count = slot_count;
    }
    for (; labels->indexed < count; labels->indexed++)
        index_entity(labels, labels->indexed);
    return STATUS_OK;
}

static Status set_label(Context *context, Labels *labels, Index index, Label label)
{
    if (same_label(label, label_of(labels, index)))
        return STATUS_OK;
    RESERVE(context, labels->label, labels->capacity, (Offset)index + 1);
    for (; labels->stored <= index; labels->stored++)
        labels->label[labels->stored] = (Label){0, labels->stored + 1};
    labels->label[index] = label;
    if (2 * labels->slots_used >= labels->slot_count)
        drop_index(labels);
    if (labels->slots && index < labels->indexed)
        index_entity(labels, index);
    return STATUS_OK;
}

Status mesh_set_name(Context *context, Mesh *mesh, Entity entity, Index index, const char *name)
{
    if (strlen(name) >= NAME_SIZE)
        return BAD_INPUT(context, "the name \"%.24s...\" is too long; use at most %d characters",
                         name, NAME_SIZE - 1);
    Labels *labels = mesh->labels[entity];
    Name stem;
    Label label = {.number = split_name(name, &stem)};
    TRY(names_add(context, &labels->stems, stem.text, &label.stem));
    return set_label(context, labels, index, label);
}

Status mesh_set_numbers(Context *context, Mesh *mesh, Entity entity, Index first, Index count,
                        const int64_t *numbers)
{
    Labels *labels = mesh->labels[entity];
    for (Index i = 0; i < count; i++) {
        if (numbers[i] >= 1 && numbers[i] <= MAX_NUMBER) {
            TRY(set_label(context, labels, first + i, (Label){0, (Index)numbers[i]}));
            continue;
        }
        Name name;
        snprintf(name.text, NAME_SIZE, "%s%" PRId64, labels->stems.text[0], numbers[i]);
        TRY(mesh_set_name(context, mesh, entity, first + i, name.text));
    }
    return STATUS_OK;
}

Name mesh_name(const Mesh *mesh, Entity entity, Index index)
{
    const Labels *labels = mesh->labels[entity];
    Label label = label_of(labels, index);
    Name name;
    /* A precision of 0 prints nothing for the number 0. */
    snprintf(name.text, NAME_SIZE, "%s%.0d", labels->stems.text[label.stem], label.number);
    return name;
}

Status mesh_find(Context *context, Mesh *mesh, Entity entity, const char *name, Index *index)
{
    Labels *labels = mesh->labels[entity];
    Index count = mesh_count(mesh, entity);
    *index = NO_INDEX;
    if (strlen(name) >= NAME_SIZE)
        return STATUS_OK;
    Name stem;
    Label label = {.number = split_name(name, &stem)};
    label.stem = names_find(&labels->stems, stem.text);
    if (label.stem == NO_INDEX)
        return STATUS_OK;
    if (labels->stored == 0) {
        if (label.stem == 0 && label.number <= count)
            *index = label.number - 1;
        return STATUS_OK;
    }
    TRY(update_index(context, labels, count));
    *index = *slot_of(labels, label) - 1;
    return STATUS_OK;
}

Status mesh_name_last(Context *context, Mesh *mesh, Entity entity, Series *series)
{
    Index last = mesh_count(mesh, entity) - 1, holder;
    char name[2 * NAME_SIZE];
    do {
        snprintf(name, sizeof name, "%.*s%" PRId64, NAME_SIZE, series->prefix, series->next++);
        TRY(mesh_find(context, mesh, entity, name, &holder));
    } while (holder != NO_INDEX && holder != last);
    return mesh_set_name(context, mesh, entity, last, name);
}

NameList mesh_names(const Mesh *mesh, Entity entity, const IndexList *list)
{
    enum { SHOWN = 5 };
    NameList names = {""};
    size_t length = 0;
    for (Index i = 0; i < LESSER(list->count, SHOWN); i++)
        length += (size_t)snprintf(names.text + length, sizeof names.text - length, "%s%s",
                                   i ? ", " : "", mesh_name(mesh, entity, list->items[i]).text);
    if (list->count > SHOWN)
        snprintf(names.text + length, sizeof names.text - length, " and %d more",
                 list->count - SHOWN);
    return names;
}
