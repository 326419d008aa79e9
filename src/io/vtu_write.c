/* Writes VTK's XML format for unstructured grids. Arrays are in base64, so the file stays XML. */
#include "io/cell_codes.h"
#include "io/text.h"
#include "io/writers.h"

enum { CHUNK = 3 * 4096, LONGEST_NAME = 4096 };

/* An array being encoded. */
typedef struct {
    FILE *stream;
    size_t used;
    unsigned char pending[CHUNK];
} Array;

static void encode_pending(Array *array)
{
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    char text[CHUNK / 3 * 4];
    size_t length = 0, padding = (3 - array->used % 3) % 3;
    memset(array->pending + array->used, 0, padding);
    for (const unsigned char *at = array->pending; at < array->pending + array->used; at += 3) {
        uint32_t bits = (uint32_t)at[0] << 16 | (uint32_t)at[1] << 8 | at[2];
        for (int shift = 18; shift >= 0; shift -= 6)
            text[length++] = DIGITS[bits >> shift & 63];
    }
    memset(text + length - padding, '=', padding);
    fwrite(text, 1, length, array->stream);
    array->used = 0;
}

static void array_add(Array *array, const void *values, size_t size)
{
    for (size_t done = 0, taken; done < size; done += taken) {
        taken = LESSER(size - done, CHUNK - array->used);
        memcpy(array->pending + array->used, (const char *)values + done, taken);
        array->used += taken;
        if (array->used == CHUNK)
            encode_pending(array);
    }
}

/* XML has no way to hold a control character, U+FFFE or U+FFFF. Some readers look for a raw '>'. */
static void put_escaped(FILE *stream, const char *name)
{
    char decoded[LONGEST_NAME];
    text_decode_name(name, strlen(name), decoded, sizeof decoded);
    for (const char *text = decoded; *text; text++) {
        bool no_character = strncmp(text, "\xEF\xBF", 2) == 0 && (unsigned char)text[2] >= 0xBE;
        if (strchr("&<>\"'", *text))
            fprintf(stream, "&#%d;", *text);
        else
            fputc(no_character || (unsigned char)*text < ' ' ? '?' : *text, stream);
        text += no_character ? 2 : 0;
    }
}

/* Leaves the tag open for more attributes. */
static void open_array(FILE *stream, const char *type, const char *prefix, const char *name)
{
    fprintf(stream, "<DataArray type=\"%s\" format=\"binary\" Name=\"%s", type, prefix);
    put_escaped(stream, name);
    fputc('"', stream);
}

static void begin_values(Array *array, Offset count, size_t size)
{
    uint64_t bytes = (uint64_t)count * size;
    fputc('>', array->stream);
    array_add(array, &bytes, sizeof bytes);
}

static void end_array(Array *array)
{
    encode_pending(array);
    fputs("</DataArray>\n", array->stream);
}

static void put_geometry(Array *array, const Mesh *mesh, const IndexList *cells)
{
    fputs("<Points>\n", array->stream);
    open_array(array->stream, "Float64", "", "Points");
    fputs(" NumberOfComponents=\"3\"", array->stream);
    begin_values(array, mesh->node_count, sizeof(Vec3));
    array_add(array, mesh->position, (size_t)mesh->node_count * sizeof(Vec3));
    end_array(array);
    fputs("</Points>\n<Cells>\n", array->stream);

    Offset end = 0;
    open_array(array->stream, "Int64", "", "offsets");
    begin_values(array, cells->count, sizeof end);
    for (Index i = 0; i < cells->count; i++) {
        end += mesh_cell_shape(mesh, cells->items[i])->nodes;
        array_add(array, &end, sizeof end);
    }
    end_array(array);

    open_array(array->stream, "Int32", "", "connectivity");
    begin_values(array, end, sizeof(Index));
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i], nodes[MAX_CELL_NODES];
        cell_nodes_in_file(VTK_CELLS, mesh->cell_type[cell], mesh_cell_nodes(mesh, cell), 0, nodes);
        array_add(array, nodes, (size_t)mesh_cell_shape(mesh, cell)->nodes * sizeof *nodes);
    }
    end_array(array);

    open_array(array->stream, "UInt8", "", "types");
    begin_values(array, cells->count, 1);
    for (Index i = 0; i < cells->count; i++)
        array_add(array, &(uint8_t){(uint8_t)VTK_CELLS[mesh->cell_type[cells->items[i]]].code}, 1);
    end_array(array);
    fputs("</Cells>\n", array->stream);
}

/* `owners` is null for the nodes. A missing value is NaN, which ParaView leaves uncoloured. */
static void put_field(Array *array, const NamedField *named, const IndexList *owners)
{
    const Field *field = named->field;
    int width = named->vector ? 3 : field->components;
    Index count = field_owner_count(field, owners);
    open_array(array->stream, "Float64", "", named->name);
    if (width > 1)
        fprintf(array->stream, " NumberOfComponents=\"%d\"", width);
    for (int c = 0; width > 1 && c < field->components; c++) {
        fprintf(array->stream, " ComponentName%d=\"", c);
        put_escaped(array->stream, named->components[c]);
        fputc('"', array->stream);
    }
    begin_values(array, (Offset)count * width, sizeof(double));
    for (Index i = 0; i < count; i++) {
        Index owner = owners ? owners->items[i] : i;
        for (int c = 0; c < width; c++) {
            double value = c >= field->components       ? 0
                           : field_points(field, owner) ? field_at(field, owner, 0)[c]
                                                        : NAN;
            array_add(array, &value, sizeof value);
        }
    }
    end_array(array);
}

static void put_mask(Array *array, const char *prefix, const char *name, const uint8_t *mask,
                     Index count)
{
    open_array(array->stream, "UInt8", prefix, name);
    begin_values(array, count, 1);
    array_add(array, mask, (size_t)count);
    end_array(array);
}

typedef struct {
    const Mesh *mesh;
    const IndexList *cells;
    Index *place;  /* of each cell among those written, from 1; 0 if it is not written */
    uint8_t *mask; /* room for the nodes or the cells */
} Grid;

/* A group of cells marks those that are written; if none is, it marks their nodes instead. */
static void put_cell_group(Array *array, const Grid *grid, const Group *group, Entity section)
{
    const Mesh *mesh = grid->mesh;
    bool written = false;
    for (Index i = 0; i < group->members.count && !written; i++)
        written = grid->place[group->members.items[i]] > 0;
    if (section != (written ? CELLS : NODES))
        return;
    Index count = written ? grid->cells->count : mesh->node_count;
    memset(grid->mask, 0, (size_t)count);
    for (Index i = 0; i < group->members.count; i++) {
        Index cell = group->members.items[i];
        if (grid->place[cell] > 0)
            grid->mask[grid->place[cell] - 1] = 1;
        for (int k = 0; !written && k < mesh_cell_shape(mesh, cell)->nodes; k++)
            grid->mask[mesh_cell_nodes(mesh, cell)[k]] = 1;
    }
    put_mask(array, "GROUP_MA ", group->name, grid->mask, count);
}

static void put_groups(Array *array, const Grid *grid, Entity section)
{
    const Mesh *mesh = grid->mesh;
    for (int g = 0; g < LESSER(mesh_group_count(mesh, CELLS), VTU_MAX_GROUPS); g++)
        put_cell_group(array, grid, mesh_group_at(mesh, CELLS, g), section);
    for (int g = 0; section == NODES && g < LESSER(mesh_group_count(mesh, NODES), VTU_MAX_GROUPS);
         g++) {
        const Group *group = mesh_group_at(mesh, NODES, g);
        memset(grid->mask, 0, (size_t)mesh->node_count);
        for (Index i = 0; i < group->members.count; i++)
            grid->mask[group->members.items[i]] = 1;
        put_mask(array, "GROUP_NO ", group->name, grid->mask, mesh->node_count);
    }
}

Status vtu_write(Context *context, FILE *stream, const Mesh *mesh, const IndexList *cells,
                 const NamedField *fields, int field_count)
{
    AUTO Index *place = NULL;
    AUTO uint8_t *mask = NULL;
    ALLOC(context, place, mesh->cell_count);
    ALLOC(context, mask, GREATER(mesh->node_count, cells->count));
    for (Index i = 0; i < cells->count; i++)
        place[cells->items[i]] = i + 1;
    Array array = {.stream = stream};
    fprintf(stream,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"%sEndian\" "
            "header_type=\"UInt64\">\n"
            "<UnstructuredGrid>\n<Piece NumberOfPoints=\"%d\" NumberOfCells=\"%d\">\n",
            __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? "Big" : "Little", mesh->node_count,
            cells->count);
    put_geometry(&array, mesh, cells);
    for (Entity section = NODES; section <= CELLS; section++) {
        TRY(check_interrupt(context));
        const char *tag = section == NODES ? "PointData" : "CellData";
        fprintf(stream, "<%s>\n", tag);
        for (int f = 0; f < field_count; f++)
            if (field_entity(fields[f].field) == section)
                put_field(&array, &fields[f], section == CELLS ? cells : NULL);
        put_groups(&array, &(Grid){mesh, cells, place, mask}, section);
        fprintf(stream, "</%s>\n", tag);
    }
    fputs("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n", stream);
    return STATUS_OK;
}
