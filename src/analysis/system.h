/* A linear system that its user puts together option by option, as ASSE_MATRICE does. */
#pragma once

#include "analysis/solving.h"

typedef struct System System;

/* Its matrix is zero. */
MUST_CHECK Status system_create(Context *context, const Problem *problem, System **system);
void system_free(System *system);
DEFINE_OWNED(System, system_free)

/* Adds a matrix option of one of the problem's terms. */
MUST_CHECK Status system_add(Context *context, System *system, const Request *request);

MUST_CHECK Status system_factorise(Context *context, System *system,
                                   const SolverSettings *settings);

/* Solves for a nodal field of powers, with the constraints as they are at an instant. */
MUST_CHECK Status system_solve(Context *context, System *system, const Field *powers, double time,
                               Field **temperature);
