#include "base/document.h"

#include "base/embedded.h"

Status document_load(Context *context, const char *path, Document **document)
{
    const EmbeddedFile *file = embedded_file(path);
    AUTO Document *loaded = NULL;
    ALLOC(context, loaded, 1);
    yaml_parser_t parser;
    if (!file)
        return FAILED(context, "the program holds no %s", path);
    if (!yaml_parser_initialize(&parser))
        return FAILED(context, OUT_OF_MEMORY);
    yaml_parser_set_input_string(&parser, (const unsigned char *)file->text, file->size);
    Status status = STATUS_OK;
    if (yaml_parser_load(&parser, &loaded->yaml))
        *document = TAKE(loaded);
    else if (parser.problem)
        status = FAILED(context, "%s:%zu: %s", path, parser.problem_mark.line + 1, parser.problem);
    else
        status = FAILED(context, OUT_OF_MEMORY);
    yaml_parser_delete(&parser);
    return status;
}

void document_free(Document *document)
{
    if (document)
        yaml_document_delete(&document->yaml);
    free(document);
}

yaml_node_t *document_root(Document *document)
{
    return yaml_document_get_root_node(&document->yaml);
}

static const char *scalar(const yaml_node_t *node)
{
    return node && node->type == YAML_SCALAR_NODE ? (const char *)node->data.scalar.value : NULL;
}

yaml_node_t *document_entry(Document *document, const yaml_node_t *mapping, const char *key)
{
    if (!key || !mapping || mapping->type != YAML_MAPPING_NODE)
        return NULL;
    for (const yaml_node_pair_t *pair = mapping->data.mapping.pairs.start;
         pair < mapping->data.mapping.pairs.top; pair++) {
        const char *name = scalar(yaml_document_get_node(&document->yaml, pair->key));
        if (name && strcmp(name, key) == 0)
            return yaml_document_get_node(&document->yaml, pair->value);
    }
    return NULL;
}

const char *document_text(Document *document, const yaml_node_t *mapping, const char *key)
{
    return scalar(document_entry(document, mapping, key));
}
