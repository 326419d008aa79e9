#include "element/modelling.h"

const char *const FAMILY_NAMES[FAMILY_COUNT] = {"RIGI", "MASS", "EVOL", "PARO", "ELGA"};

Status modelling_load(Context *context, const char *name, Modelling **modelling)
{
    OWNED(Modelling) loaded = NULL;
    ALLOC(context, loaded, 1);
    TRY(document_load(context, "catalog/elements.yaml", &loaded->catalog));
    Document *catalog = loaded->catalog;
    const yaml_node_t *root = document_root(catalog);
    const yaml_node_t *entry =
        document_entry(catalog, document_entry(catalog, root, "modellings"), name);
    if (!entry)
        return BAD_INPUT(context, "there is no modelling called \"%s\"", name);
    const yaml_node_t *elements = document_entry(catalog, root, "elements");
    loaded->dimension = (int)strtol(document_text(catalog, entry, "dimension"), NULL, 10);
    loaded->axisymmetric = document_entry(catalog, entry, "axisymmetric");
    loaded->lumped = document_entry(catalog, entry, "lumped");
    loaded->body = document_entry(catalog, elements, document_text(catalog, entry, "body"));
    loaded->skin = document_entry(catalog, elements, document_text(catalog, entry, "skin"));
    *modelling = TAKE(loaded);
    return STATUS_OK;
}

void modelling_free(Modelling *modelling)
{
    if (modelling)
        document_free(modelling->catalog);
    free(modelling);
}

static const char *rule_name(const Modelling *modelling, CellType type, Integration integration,
                             Family family)
{
    Document *catalog = modelling->catalog;
    const CellShape *shape = &CELL_SHAPES[type];
    const yaml_node_t *set =
        shape->dimension == modelling->dimension ? modelling->body : modelling->skin;
    const yaml_node_t *entry = document_entry(catalog, set, shape->name);
    const char *name = NULL;
    if (integration == INTEGRATION_REDUCED)
        name =
            document_text(catalog, document_entry(catalog, entry, "REDUITE"), FAMILY_NAMES[family]);
    if (!name)
        name = document_text(catalog, entry, FAMILY_NAMES[family]);
    return name ? name : document_text(catalog, entry, "rule");
}

bool modelling_tabulate(const Modelling *modelling, CellType type, Integration integration,
                        Family family, Element *element)
{
    static const char SPLIT[] = "split ";
    const char *name = rule_name(modelling, type, integration, family);
    if (!name)
        return false;
    bool split = strncmp(name, SPLIT, strlen(SPLIT)) == 0;
    Rule rule;
    if (!rule_named(type, split ? name + strlen(SPLIT) : name, &rule))
        return false;
    (split ? element_tabulate_pieces : element_tabulate)(type, &rule, element);
    return true;
}
