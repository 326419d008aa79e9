/* Writes Code_Aster's own format, in lines of at most 80 columns. */
#include "io/writers.h"

enum { COLUMNS = 80 };

typedef struct {
    FILE *stream;
    size_t column;
} Page;

static void end_line(Page *page)
{
    fputc('\n', page->stream);
    page->column = 0;
}

static void make_room(Page *page, size_t length)
{
    if (page->column > 0 && page->column + 1 + length > COLUMNS)
        end_line(page);
    fputc(' ', page->stream);
    page->column += 1 + length;
}

/* A character that would end the word becomes an underscore. Returns whether any did. */
static bool put_word(Page *page, const char *word)
{
    bool changed = false;
    make_room(page, strlen(word));
    for (; *word; word++) {
        bool allowed = (unsigned char)*word > ' ' && !strchr(",=%", *word);
        fputc(allowed ? *word : '_', page->stream);
        changed |= !allowed;
    }
    return changed;
}

/* A name that starts like a number gets the usual letter before it. */
static void put_name(Page *page, const Mesh *mesh, Entity entity, Index index)
{
    Name name = mesh_name(mesh, entity, index);
    char word[NAME_SIZE + 1];
    const char *letter = entity == NODES ? "N" : "M";
    snprintf(word, sizeof word, "%s%s", strchr("0123456789+-.", name.text[0]) ? letter : "",
             name.text);
    put_word(page, word);
}

static void put_nodes(Page *page, const Mesh *mesh)
{
    fprintf(page->stream, "COOR_%dD\n", mesh->dimension);
    for (Index node = 0; node < mesh->node_count; node++) {
        put_name(page, mesh, NODES, node);
        for (int axis = 0; axis < mesh->dimension; axis++) {
            char number[32];
            snprintf(number, sizeof number, "%.16E", vec3_at(mesh->position[node], axis));
            put_word(page, number);
        }
        end_line(page);
    }
    fputs("FINSF\n", page->stream);
}

static void put_cells(Page *page, const Mesh *mesh)
{
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        const CellShape *shape = mesh_cell_shape(mesh, cell);
        if (cell == 0 || mesh->cell_type[cell - 1] != mesh->cell_type[cell])
            fprintf(page->stream, "%s\n", shape->name);
        put_name(page, mesh, CELLS, cell);
        for (int i = 0; i < shape->nodes; i++)
            put_name(page, mesh, NODES, mesh_cell_nodes(mesh, cell)[i]);
        end_line(page);
        if (cell + 1 == mesh->cell_count || mesh->cell_type[cell + 1] != mesh->cell_type[cell])
            fputs("FINSF\n", page->stream);
    }
}

static void put_group(Context *context, Page *page, const Mesh *mesh, Entity entity,
                      const Group *group)
{
    fputs(entity == NODES ? "GROUP_NO NOM =" : "GROUP_MA NOM =", page->stream);
    if (put_word(page, group->name))
        note(context, NOTE_NOTICE,
             "group \"%s\" is written with underscores for what a .mail file cannot hold in a name",
             group->name);
    end_line(page);
    for (Index i = 0; i < group->members.count; i++)
        put_name(page, mesh, entity, group->members.items[i]);
    end_line(page);
    fputs("FINSF\n", page->stream);
}

Status mail_write(Context *context, FILE *stream, const Mesh *mesh)
{
    Page page = {stream, 0};
    put_nodes(&page, mesh);
    TRY(check_interrupt(context));
    put_cells(&page, mesh);
    for (Entity entity = NODES; entity <= CELLS; entity++)
        for (int g = 0; g < mesh_group_count(mesh, entity); g++)
            put_group(context, &page, mesh, entity, mesh_group_at(mesh, entity, g));
    fputs("FIN\n", stream);
    return check_interrupt(context);
}
