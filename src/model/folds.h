/* Finds where a mesh folds over itself. */
#pragma once

#include "model/model.h"

/* A cell's nodes may run either way round, so the integrals cannot tell one that has turned inside
 * out. It is known by lying on the same side of a face as its neighbour, which is bad input. */
MUST_CHECK Status model_check_folds(Context *context, const Model *model);
