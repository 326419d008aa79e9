/* luaster.core.model: elements on cells, and the division of cells among keyword occurrences. */
#include "model/model.h"
#include "binding/mesh_arguments.h"
#include "model/field.h"
#include "model/folds.h"

DEFINE_HANDLE(MODEL_HANDLE, "model", model_free)

/* create(mesh, reduced) */
static int create(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    Integration integration = lua_toboolean(L, 2) ? INTEGRATION_REDUCED : INTEGRATION_DEFAULT;
    Model **model = handle_push(L, &MODEL_HANDLE);
    handle_keep(L, -1, 1);
    binding_check(L, model_create(binding_context(L), mesh, integration, model));
    return 1;
}

/* assign(model, modelling, cells): the model's dimension, and whether it is axisymmetric */
static int assign(lua_State *L)
{
    Model *model = handle_check(L, 1, &MODEL_HANDLE);
    const IndexList *cells = members_check(L, 3, model->mesh, CELLS);
    binding_check(L, model_assign(binding_context(L), model, luaL_checkstring(L, 2), cells));
    lua_pushinteger(L, model->dimension);
    lua_pushboolean(L, model->axisymmetric);
    return 2;
}

/* check_folds(model) */
static int check_folds(lua_State *L)
{
    binding_check(L, model_check_folds(binding_context(L), handle_check(L, 1, &MODEL_HANDLE)));
    return 0;
}

/* select(model, cells or nil, "body" or "skin") */
static int select_cells(lua_State *L)
{
    static const char *const ROLES[] = {"none", "body", "skin", NULL};
    const Model *model = handle_check(L, 1, &MODEL_HANDLE);
    const IndexList *cells = lua_isnil(L, 2) ? NULL : members_check(L, 2, model->mesh, CELLS);
    Role role = (Role)luaL_checkoption(L, 3, NULL, ROLES);
    binding_check(L, model_select(binding_context(L), model, cells, role, list_push(L)));
    return 1;
}

/* nodes(model): those of the body and of the skin, ascending */
static int nodes(lua_State *L)
{
    const Model *model = handle_check(L, 1, &MODEL_HANDLE);
    bool *in_model = scratch_push(L, (size_t)model->mesh->node_count, sizeof *in_model);
    model_mark_nodes(model, ROLE_BODY, in_model);
    model_mark_nodes(model, ROLE_SKIN, in_model);
    IndexList *list = list_push(L);
    for (Index node = 0; node < model->mesh->node_count; node++)
        if (in_model[node])
            binding_check(L, list_append(binding_context(L), list, node));
    return 1;
}

/* census(model): {role =, type =, lumped =, count =, points = {RIGI = ...}} for each kind in use */
static int census(lua_State *L)
{
    const Model *model = handle_check(L, 1, &MODEL_HANDLE);
    Index counts[MAX_ELEMENT_KINDS] = {0};
    for (Index cell = 0; cell < model->mesh->cell_count; cell++)
        counts[model->cell_kind[cell]]++;
    lua_newtable(L);
    for (int k = 1; k < MAX_ELEMENT_KINDS; k++) {
        const ElementKind *kind = &model->kinds[k];
        if (counts[k] == 0)
            continue;
        lua_newtable(L);
        lua_pushstring(L, kind->role == ROLE_BODY ? "body" : "skin");
        lua_setfield(L, -2, "role");
        lua_pushstring(L, CELL_SHAPES[kind->type].name);
        lua_setfield(L, -2, "type");
        lua_pushboolean(L, kind->lumped);
        lua_setfield(L, -2, "lumped");
        lua_pushinteger(L, counts[k]);
        lua_setfield(L, -2, "count");
        lua_newtable(L);
        for (Family family = 0; family < FAMILY_COUNT; family++) {
            lua_pushinteger(L, kind->family[family]->points);
            lua_setfield(L, -2, FAMILY_NAMES[family]);
        }
        lua_setfield(L, -2, "points");
        lua_rawseti(L, -2, luaL_len(L, -2) + 1);
    }
    return 1;
}

/* split(items, lists): gives each item to the last list that holds it. Returns the items of each
 * list, with those of none under 0, and how many of the items each list held. */
static int split(lua_State *L)
{
    const IndexList *items = handle_check(L, 1, &LIST_HANDLE);
    luaL_checktype(L, 2, LUA_TTABLE);
    Index size = 0, count = (Index)luaL_len(L, 2);
    for (Index i = 0; i < items->count; i++)
        size = GREATER(size, items->items[i] + 1);
    Index *owner =
        scratch_push(L, (size_t)size, sizeof *owner); /* 1 + the list; 0 if not an item */
    IndexList **shares = scratch_push(L, (size_t)count + 1, sizeof *shares);
    for (Index i = 0; i < items->count; i++)
        owner[items->items[i]] = 1;
    lua_newtable(L);
    lua_newtable(L);
    for (Index k = 0; k <= count; k++) {
        shares[k] = list_push(L);
        lua_rawseti(L, -3, k);
    }
    for (Index k = 1; k <= count; k++) {
        lua_geti(L, 2, k);
        const IndexList *list = handle_check(L, -1, &LIST_HANDLE);
        Index held = 0;
        for (Index i = 0; i < list->count; i++)
            if (list->items[i] < size && owner[list->items[i]]) {
                owner[list->items[i]] = 1 + k;
                held++;
            }
        lua_pop(L, 1);
        lua_pushinteger(L, held);
        lua_rawseti(L, -2, k);
    }
    Context *context = binding_context(L);
    for (Index i = 0; i < items->count; i++)
        if (list_append(context, shares[owner[items->items[i]] - 1], items->items[i]) != STATUS_OK)
            binding_check(L, STATUS_FAILED);
    return 2;
}

/* covered(field, cells): those of the cells where the field's first component has a value */
static int covered(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    const IndexList *cells = members_check(L, 2, field->mesh, CELLS);
    IndexList *found = list_push(L);
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i];
        bool nodal = field->location == AT_NODES;
        int sites = nodal ? mesh_cell_shape(field->mesh, cell)->nodes : field_points(field, cell);
        bool whole = sites > 0;
        for (int k = 0; k < sites; k++)
            whole &= !isnan(nodal ? *field_at(field, mesh_cell_nodes(field->mesh, cell)[k], 0)
                                  : *field_at(field, cell, k));
        if (whole)
            binding_check(L, list_append(binding_context(L), found, cell));
    }
    return 1;
}

int luaopen_luaster_core_model(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"create", create},   {"assign", assign},           {"select", select_cells},
        {"nodes", nodes},     {"census", census},           {"split", split},
        {"covered", covered}, {"check_folds", check_folds}, {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
