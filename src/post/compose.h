/* Writes the values of a field, one component at a time. Where a list of nodes or cells is null, it
 * stands for them all. */
#pragma once

#include "function/function.h"
#include "model/field.h"

typedef struct {
    Field *field;
    int component;
} Column;

typedef enum {
    MERGE_REPLACE,
    MERGE_ADD,
    MERGE_GREATEST,
    MERGE_LEAST,
    MERGE_GREATEST_MAGNITUDE,
    MERGE_LEAST_MAGNITUDE,
} Merge;

/* True if a site of one field is the same place as that site of the other. */
bool fields_match(const Field *a, const Field *b);

void column_assign(Column target, const IndexList *owners, double value);

/* Gives a value to the sites that have none. */
void column_complete(Column target, const IndexList *owners, double value);

/* Merges scale * source into a matching target, wherever the source has a value. Where the target
 * takes the source's value, the same site of `mark`, unless its field is null, takes `stamp`. */
typedef struct {
    Merge merge;
    double scale;
    Column mark;
    double stamp;
} MergeRule;

void column_merge(Column target, Column source, const IndexList *owners, const MergeRule *rule);

/* A parameter of a function: a matching column, or a constant if its field is null. */
typedef struct {
    Column column;
    double constant;
} Operand;

/* Evaluates a function, with one operand per parameter, where `selector` holds `key`. */
MUST_CHECK Status column_evaluate(Context *context, Column target, Column selector, double key,
                                  const Function *function, const Operand *operands);

/* Writes x, y and z of each site into as many components as the field has. */
void field_set_positions(Field *field);

/* At the nodes of some boundary cells, the unit vector along the sum of their unit normals. */
MUST_CHECK Status field_set_normals(Context *context, Field *field, const IndexList *cells);
