/* luaster.core.catalog: the embedded YAML files as Lua tables. */
#include <math.h>

#include "base/document.h"
#include "base/embedded.h"
#include "binding/binding.h"

DEFINE_HANDLE(DOCUMENT_HANDLE, "document", document_free)

enum { KEY_ORDERS = 2 }; /* where load finds its second argument */

static void push_scalar(lua_State *L, const yaml_node_t *node)
{
    const char *text = (const char *)node->data.scalar.value;
    bool plain = node->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    if (plain && (strcmp(text, "true") == 0 || strcmp(text, "false") == 0))
        lua_pushboolean(L, text[0] == 't');
    else if (plain && (strcmp(text, ".inf") == 0 || strcmp(text, "-.inf") == 0))
        lua_pushnumber(L, text[0] == '-' ? -INFINITY : INFINITY);
    else if (!plain || !lua_stringtonumber(L, text))
        lua_pushstring(L, text);
}

static void push_node(lua_State *L, yaml_document_t *yaml, const yaml_node_t *node);

static void push_sequence(lua_State *L, yaml_document_t *yaml, const yaml_node_t *node)
{
    const yaml_node_item_t *items = node->data.sequence.items.start;
    int count = (int)(node->data.sequence.items.top - items);
    lua_createtable(L, count, 0);
    for (int i = 0; i < count; i++) {
        push_node(L, yaml, yaml_document_get_node(yaml, items[i]));
        lua_rawseti(L, -2, i + 1);
    }
}

static void push_mapping(lua_State *L, yaml_document_t *yaml, const yaml_node_t *node)
{
    const yaml_node_pair_t *pairs = node->data.mapping.pairs.start;
    int count = (int)(node->data.mapping.pairs.top - pairs);
    lua_createtable(L, 0, count);
    int mapping = lua_gettop(L);
    lua_pushvalue(L, mapping);
    lua_createtable(L, count, 0);
    for (int i = 0; i < count; i++) {
        push_node(L, yaml, yaml_document_get_node(yaml, pairs[i].key));
        lua_pushvalue(L, -1);
        lua_rawseti(L, -3, i + 1);
        push_node(L, yaml, yaml_document_get_node(yaml, pairs[i].value));
        lua_rawset(L, mapping);
    }
    lua_rawset(L, KEY_ORDERS);
}

static void push_node(lua_State *L, yaml_document_t *yaml, const yaml_node_t *node)
{
    luaL_checkstack(L, 8, NULL);
    if (node->type == YAML_SEQUENCE_NODE)
        push_sequence(L, yaml, node);
    else if (node->type == YAML_MAPPING_NODE)
        push_mapping(L, yaml, node);
    else
        push_scalar(L, node);
}

/* load(path, orders) -> the document; orders[mapping] becomes the array of its keys as written */
static int load(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    luaL_checktype(L, KEY_ORDERS, LUA_TTABLE);
    Document **document = handle_push(L, &DOCUMENT_HANDLE);
    binding_check(L, document_load(binding_context(L), path, document));
    const yaml_node_t *root = document_root(*document);
    if (root)
        push_node(L, &(*document)->yaml, root);
    else
        lua_newtable(L);
    document_free(TAKE(*document));
    return 1;
}

/* files() -> the paths of all embedded files, sorted */
static int files(lua_State *L)
{
    lua_createtable(L, EMBEDDED_FILE_COUNT, 0);
    for (int i = 0; i < EMBEDDED_FILE_COUNT; i++) {
        lua_pushstring(L, EMBEDDED_FILES[i].path);
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

int luaopen_luaster_core_catalog(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {{"load", load}, {"files", files}, {NULL, NULL}};
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
