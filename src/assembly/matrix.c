#include "assembly/matrix.h"

#include "assembly/rank.h"

/* A larger matrix is read from memory whatever its layout, and is not worth a copy. */
enum { MOST_PACKED_ENTRIES = 4000000, PRODUCTS_BEFORE_PACKING = 4 };

Status matrix_create(Context *context, const Pattern *pattern, Matrix **matrix)
{
    OWNED(Matrix) created = NULL;
    ALLOC(context, created, 1);
    *created =
        (Matrix){.numbering = pattern->numbering, .free = pattern->free, .fixed = pattern->fixed};
    ALLOC(context, created->free.value, pattern->free.start[pattern->free.rows]);
    ALLOC(context, created->fixed.value, pattern->fixed.start[pattern->fixed.rows]);
    *matrix = TAKE(created);
    return STATUS_OK;
}

void matrix_free(Matrix *matrix)
{
    if (!matrix)
        return;
    free(matrix->free.value);
    free(matrix->fixed.value);
    packed_free(matrix->packed);
    free(matrix);
}

static double *find_entry(const Sparse *block, Index row, Index column)
{
    Offset low = block->start[row], high = block->start[row + 1] - 1;
    while (low < high) {
        Offset middle = low + (high - low) / 2;
        if (block->column[middle] < column)
            low = middle + 1;
        else
            high = middle;
    }
    return &block->value[low];
}

/* Adds scale x row i of an item's matrix to a row, whatever its columns are tied to. */
static void add_any_row(Matrix *matrix, const Computed *computed, int lane, int i, Index row,
                        double scale)
{
    const Numbering *numbering = matrix->numbering;
    int nodes = computed->patch->nodes;
    for (int j = 0; numbering->part[row] == computed->part && j < nodes; j++) {
        Index dof = computed->dofs[lane][j];
        double entry = scale * computed->local[i * nodes + j][lane];
        if (dof < numbering->unknowns)
            *find_entry(&matrix->free, row, dof) += entry;
        else
            *find_entry(&matrix->fixed, row, dof - numbering->unknowns) += entry;
        for (Offset k = ties_begin(numbering, dof); k < ties_end(numbering, dof); k++)
            *find_entry(&matrix->free, row, numbering->ties->column[k]) +=
                entry * numbering->ties->value[k];
    }
}

static void add_constrained_item(Matrix *matrix, const Computed *computed, int lane)
{
    const Numbering *numbering = matrix->numbering;
    double weight = computed->request->weight;
    for (int i = 0; i < computed->patch->nodes; i++) {
        Index dof = computed->dofs[lane][i];
        if (dof < numbering->unknowns)
            add_any_row(matrix, computed, lane, i, dof, weight);
        for (Offset k = ties_begin(numbering, dof); k < ties_end(numbering, dof); k++)
            add_any_row(matrix, computed, lane, i, numbering->ties->column[k],
                        weight * numbering->ties->value[k]);
    }
}

/* The common case: every node is an unknown. */
ALWAYS_INLINE void add_free_item(Matrix *matrix, const Computed *computed, int lane,
                                 const Index *dofs)
{
    const Sparse *A = &matrix->free;
    int nodes = computed->patch->nodes;
    double weight = computed->request->weight;
    for (int i = 0; i < nodes; i++) {
        Index row = dofs[i], places[MAX_CELL_NODES + KEY_BLOCK];
        if (matrix->numbering->part[row] != computed->part)
            continue;
        Offset start = A->start[row], length = A->start[row + 1] - start;
        if (length > SHORT_ROW) {
            add_any_row(matrix, computed, lane, i, row, weight);
            continue;
        }
        rank_keys(dofs, nodes, A->column + start, (int)length, places);
        for (int j = 0; j < nodes; j++)
            A->value[start + places[j]] += weight * computed->local[i * nodes + j][lane];
    }
}

VECTORISED static void add_to_matrix(void *data, const Computed *computed)
{
    Matrix *matrix = data;
    Index dofs[LANES][MAX_CELL_NODES + KEY_BLOCK], highest[LANES] = {0};
    for (int l = 0; l < computed->count; l++)
        for (int i = 0; i < computed->patch->nodes; i++) {
            dofs[l][i] = computed->dofs[l][i];
            highest[l] = GREATER(highest[l], dofs[l][i]);
        }
    for (int l = 0; l < computed->count; l++) {
        if (highest[l] < matrix->numbering->unknowns)
            add_free_item(matrix, computed, l, dofs[l]);
        else
            add_constrained_item(matrix, computed, l);
    }
}

Status assemble_matrix(Context *context, const Request *request, Matrix *matrix)
{
    matrix->products = 0;
    return sweep(context, request, add_to_matrix, matrix);
}

static void combine(double a, const Sparse *A, double b, const Sparse *B, Sparse *sum)
{
    Offset count = sum->start[sum->rows];
#pragma omp parallel for if (count > 20000)
    for (Offset k = 0; k < count; k++)
        sum->value[k] = (A ? a * A->value[k] : 0) + (B ? b * B->value[k] : 0);
}

void matrix_combine(double a, const Matrix *A, double b, const Matrix *B, Matrix *sum)
{
    sum->products = 0;
    combine(a, A ? &A->free : NULL, b, B ? &B->free : NULL, &sum->free);
    combine(a, A ? &A->fixed : NULL, b, B ? &B->fixed : NULL, &sum->fixed);
}

static bool is_zero(const double *values, Index count)
{
    for (Index i = 0; i < count; i++)
        if (values[i] != 0)
            return false;
    return true;
}

static Status apply_free(Context *context, Matrix *matrix, double scale, const double *T, double *F)
{
    const Sparse *A = &matrix->free;
    if (matrix->products < PRODUCTS_BEFORE_PACKING) {
        sparse_multiply_add(A, scale, T, F);
        if (A->start[A->rows] <= MOST_PACKED_ENTRIES &&
            ++matrix->products == PRODUCTS_BEFORE_PACKING)
            return packed_set(context, A, &matrix->packed);
    } else {
        packed_multiply(matrix->packed, scale, T, F, F);
    }
    return STATUS_OK;
}

Status matrix_apply(Context *context, Matrix *matrix, double scale, const double *T, double *F)
{
    const Numbering *numbering = matrix->numbering;
    if (!is_zero(T, numbering->unknowns))
        TRY(apply_free(context, matrix, scale, T, F));
    Index eliminated = numbering->count - numbering->unknowns;
    if (is_zero(T + numbering->unknowns, eliminated) && !numbering->ties)
        return STATUS_OK;
    AUTO double *offsets = NULL;
    ALLOC(context, offsets, eliminated);
    memcpy(offsets, T + numbering->unknowns, (size_t)eliminated * sizeof *T);
    if (numbering->ties)
        sparse_multiply_add(numbering->ties, -1, T, offsets);
    sparse_multiply_add(&matrix->fixed, scale, offsets, F);
    return STATUS_OK;
}
