/* Where a moving load is felt. A laser or a torch heats a small part of the mesh at each instant;
 * interval arithmetic on its formula shows, for a whole run of items at once, that the load is
 * negligible there beside its peak. */
#pragma once

#include "assembly/sweep.h"

enum { ITEMS_PER_RUN = 128 };

/* Gives each run of the domain the box of its integration points, if the term is a moving load. */
MUST_CHECK Status reach_prepare(Context *context, const Term *term, Domain *domain);

/* Bounds a request's load in each run. Returns the density up to which a run may be left out;
 * negative if none may. */
double reach_survey(const Request *request);

bool is_out_of_reach(const Share *share, Index run, double threshold);
