#include "assembly/pattern.h"

#include "assembly/rank.h"

/* An item, seen from one of its rows. */
typedef struct {
    const Index *dofs;
    int count;
} Clique;

/* The rows of one part, as they are built. */
typedef struct {
    Clique *cliques;
    Offset *start;   /* [rows + 2], into `adjacent` */
    Index *adjacent; /* the cliques of each row */
    Index *seen_by;  /* [count]: 1 + the last row that met each column */
    Index *unsorted; /* [count + KEY_BLOCK] */
    Index *free;     /* the columns of its rows, end to end */
    Offset free_count, free_capacity;
    IndexList fixed;
} Rows;

typedef struct {
    Pattern *pattern;
    Domain *const *domains;
    int domain_count;
    Rows rows[MAX_PARTS];
} Builder;

void pattern_free(Pattern *pattern)
{
    if (!pattern)
        return;
    free(pattern->free.start);
    free(pattern->free.column);
    free(pattern->fixed.start);
    free(pattern->fixed.column);
    free(pattern);
}

static Status list_cliques(Context *context, const Builder *builder, int part, Rows *rows,
                           Index *count)
{
    Offset capacity = 0, listed = 0;
    for (int d = 0; d < builder->domain_count; d++)
        for (int k = 0; k < builder->domains[d]->patch_count; k++) {
            const Patch *patch = &builder->domains[d]->patches[k];
            RESERVE(context, rows->cliques, capacity, listed + patch->part[part].count);
            for (Index i = 0; i < patch->part[part].count; i++)
                rows->cliques[listed++] =
                    (Clique){patch->part[part].dofs + (Offset)i * patch->nodes, patch->nodes};
        }
    *count = (Index)listed;
    return STATUS_OK;
}

ALWAYS_INLINE void attach(Rows *rows, Index row, Index row_count, Index clique, bool counting)
{
    if ((uint32_t)row >= (uint32_t)row_count)
        return;
    if (counting)
        rows->start[row + 2]++;
    else
        rows->adjacent[rows->start[row + 1]++] = clique;
}

ALWAYS_INLINE void attach_cliques(const Numbering *numbering, int part, Rows *rows, Index cliques,
                                  bool counting)
{
    Index first = numbering->part_start[part], row_count = numbering->part_start[part + 1] - first;
    bool tied = numbering->ties;
    for (Index c = 0; c < cliques; c++) {
        Clique clique = rows->cliques[c];
        for (int i = 0; i < clique.count; i++) {
            Index dof = clique.dofs[i];
            attach(rows, dof - first, row_count, c, counting);
            for (Offset k = ties_begin(numbering, dof); tied && k < ties_end(numbering, dof); k++)
                attach(rows, numbering->ties->column[k] - first, row_count, c, counting);
        }
    }
}

static Status find_adjacent(Context *context, const Builder *builder, int part, Rows *rows)
{
    const Numbering *numbering = builder->pattern->numbering;
    Index cliques = 0, row_count = numbering->part_start[part + 1] - numbering->part_start[part];
    TRY(list_cliques(context, builder, part, rows, &cliques));
    ALLOC(context, rows->start, row_count + 2);
    attach_cliques(numbering, part, rows, cliques, true);
    for (Index r = 0; r < row_count; r++)
        rows->start[r + 2] += rows->start[r + 1];
    ALLOC(context, rows->adjacent, rows->start[row_count + 1]);
    attach_cliques(numbering, part, rows, cliques, false);
    return STATUS_OK;
}

/* The distinct columns of a part's row r, and how many. */
ALWAYS_INLINE Index collect(const Numbering *numbering, const Rows *rows, Index r)
{
    Index *restrict seen_by = rows->seen_by, *restrict columns = rows->unsorted, count = 0;
    for (Offset a = rows->start[r]; a < rows->start[r + 1]; a++) {
        Clique clique = rows->cliques[rows->adjacent[a]];
        for (int i = 0; i < clique.count; i++) {
            Index column = columns[count] = clique.dofs[i];
            count += seen_by[column] != r + 1;
            seen_by[column] = r + 1;
        }
    }
    for (Index i = 0, direct = numbering->ties ? count : 0; i < direct; i++)
        for (Offset k = ties_begin(numbering, columns[i]); k < ties_end(numbering, columns[i]);
             k++) {
            Index column = columns[count] = numbering->ties->column[k];
            count += seen_by[column] != r + 1;
            seen_by[column] = r + 1;
        }
    return count;
}

static int compare_indices(const void *a, const void *b)
{
    return (*(const Index *)a > *(const Index *)b) - (*(const Index *)a < *(const Index *)b);
}

ALWAYS_INLINE void sort_into(const Index *columns, Index count, Index *sorted)
{
    if (count > SHORT_ROW) {
        memcpy(sorted, columns, (size_t)count * sizeof *columns);
        qsort(sorted, (size_t)count, sizeof *sorted, compare_indices);
        return;
    }
    Index ranks[SHORT_ROW + KEY_BLOCK];
    rank_keys(columns, count, columns, count, ranks);
    for (Index i = 0; i < count; i++)
        sorted[ranks[i]] = columns[i];
}

/* Leaves each row's length in the pattern's `start`, one place on. */
VECTORISED static Status build_rows(Context *context, void *data, int part)
{
    Builder *builder = data;
    Pattern *pattern = builder->pattern;
    const Numbering *numbering = pattern->numbering;
    Rows *rows = &builder->rows[part];
    TRY(find_adjacent(context, builder, part, rows));
    ALLOC(context, rows->seen_by, numbering->count);
    ALLOC(context, rows->unsorted, numbering->count + KEY_BLOCK);
    Index first = numbering->part_start[part], row_count = numbering->part_start[part + 1] - first;
    Offset filled = 0;
    RESERVE(context, rows->free, rows->free_capacity, 4 * rows->start[row_count] + 1);
    for (Index r = 0; r < row_count; r++) {
        Index count = collect(numbering, rows, r), unknowns = count;
        RESERVE(context, rows->free, rows->free_capacity, filled + count);
        Index *sorted = rows->free + filled;
        sort_into(rows->unsorted, count, sorted);
        while (unknowns > 0 && sorted[unknowns - 1] >= numbering->unknowns)
            unknowns--;
        for (Index i = unknowns; i < count; i++)
            TRY(list_append(context, &rows->fixed, sorted[i] - numbering->unknowns));
        pattern->free.start[first + r + 1] = unknowns;
        pattern->fixed.start[first + r + 1] = count - unknowns;
        filled += unknowns;
    }
    rows->free_count = filled;
    return STATUS_OK;
}

static Status copy_rows(Context *context, void *data, int part)
{
    (void)context;
    const Builder *builder = data;
    const Pattern *pattern = builder->pattern;
    const Rows *rows = &builder->rows[part];
    Index first = pattern->numbering->part_start[part];
    memcpy(pattern->free.column + pattern->free.start[first], rows->free,
           (size_t)rows->free_count * sizeof(Index));
    for (Index k = 0; k < rows->fixed.count; k++)
        pattern->fixed.column[pattern->fixed.start[first] + k] = rows->fixed.items[k];
    return STATUS_OK;
}

static Status accumulate_lengths(Context *context, Sparse *block)
{
    for (Index row = 0; row < block->rows; row++)
        block->start[row + 1] += block->start[row];
    ALLOC(context, block->column, block->start[block->rows]);
    return STATUS_OK;
}

static void release_rows(Builder *builder)
{
    for (Rows *rows = builder->rows; rows < builder->rows + MAX_PARTS; rows++) {
        free(rows->cliques);
        free(rows->start);
        free(rows->adjacent);
        free(rows->seen_by);
        free(rows->unsorted);
        free(rows->free);
        list_clear(&rows->fixed);
    }
}

Status pattern_create(Context *context, const Numbering *numbering, Domain *const *domains,
                      int count, Pattern **pattern)
{
    TIMED(context, "matrix pattern");
    OWNED(Pattern) created = NULL;
    ALLOC(context, created, 1);
    Index unknowns = numbering->unknowns;
    created->numbering = numbering;
    created->free = (Sparse){.rows = unknowns, .columns = unknowns};
    created->fixed = (Sparse){.rows = unknowns, .columns = numbering->count - unknowns};
    ALLOC(context, created->free.start, unknowns + 1);
    ALLOC(context, created->fixed.start, unknowns + 1);

    __attribute__((cleanup(release_rows)))
    Builder builder = {.pattern = created, .domains = domains, .domain_count = count};
    TRY(each_part(context, numbering, true, build_rows, &builder));
    TRY(accumulate_lengths(context, &created->free));
    TRY(accumulate_lengths(context, &created->fixed));
    TRY(each_part(context, numbering, true, copy_rows, &builder));
    *pattern = TAKE(created);
    return STATUS_OK;
}
