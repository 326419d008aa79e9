/* The modellings of catalog/elements.yaml. */
#pragma once

#include "base/document.h"
#include "element/element.h"

typedef enum { INTEGRATION_DEFAULT, INTEGRATION_REDUCED } Integration;

extern const char *const FAMILY_NAMES[FAMILY_COUNT];

typedef struct Modelling {
    int dimension;
    bool axisymmetric, lumped;
    Document *catalog;
    const yaml_node_t *body, *skin;
} Modelling;

MUST_CHECK Status modelling_load(Context *context, const char *name, Modelling **modelling);
void modelling_free(Modelling *modelling);
DEFINE_OWNED(Modelling, modelling_free)

/* False if the modelling has no element for that type of cell. */
bool modelling_tabulate(const Modelling *modelling, CellType type, Integration integration,
                        Family family, Element *element);
