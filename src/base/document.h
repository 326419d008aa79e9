/* Look-ups in an embedded YAML file of the catalogue. */
#pragma once

#include <yaml.h>

#include "base/memory.h"

typedef struct Document {
    yaml_document_t yaml;
} Document;

MUST_CHECK Status document_load(Context *context, const char *path, Document **document);
void document_free(Document *document);
DEFINE_OWNED(Document, document_free)

yaml_node_t *document_root(Document *document);

/* The value of a key, as a node or as text. Null if it is absent, or if the mapping or key is. */
yaml_node_t *document_entry(Document *document, const yaml_node_t *mapping, const char *key);
const char *document_text(Document *document, const yaml_node_t *mapping, const char *key);
