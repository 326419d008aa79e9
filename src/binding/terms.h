/* Reads the terms and constraints that luaster.problem describes in Lua. */
#pragma once

#include "analysis/problem.h"
#include "binding/binding.h"

extern const HandleType PROBLEM_HANDLE; /* Problem */

/* Arrays, in scratch memory that is pushed. They borrow from the Lua array. */
Term *terms_check(lua_State *L, int index, int *count);
Constraint *constraints_check(lua_State *L, int index, int *count);

/* A number, a function or a field; not given if it is nil. */
Coefficient coefficient_check(lua_State *L, int index);

const char *term_kind_name(TermKind kind);

/* {term =, option =, time =, weight =, temperature =, step =, theta =}, whose option gives a
 * matrix, a vector or, for GIVES_POINT_VECTORS, any field. Pushes scratch memory. */
Request request_check(lua_State *L, int index, const Problem *problem, Gives gives);

/* A nodal field of a table by degree of freedom, or null. Pushes scratch memory. */
const double *table_temperature(lua_State *L, int table, const char *key, const Problem *problem);

/* Pushes a vector over the degrees of freedom as a field, which keeps `parent`, its model, alive.
 */
void nodal_field_push(lua_State *L, int parent, const Problem *problem, const double *vector);
