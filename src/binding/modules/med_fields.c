/* luaster.core.med_fields: fields from MED files. */
#include "io/med_fields.h"
#include "binding/binding.h"

static void free_contents(void *contents)
{
    med_contents_free(contents);
}

static const HandleType CONTENTS_HANDLE = {"contents", free_contents};

static void push_step(lua_State *L, MedStep step)
{
    lua_createtable(L, 0, 3);
    lua_pushinteger(L, step.order);
    lua_setfield(L, -2, "order");
    lua_pushinteger(L, step.iteration);
    lua_setfield(L, -2, "iteration");
    lua_pushnumber(L, step.time);
    lua_setfield(L, -2, "time");
}

static void push_info(lua_State *L, const MedFieldInfo *info)
{
    lua_createtable(L, 0, 4);
    lua_pushstring(L, info->name);
    lua_setfield(L, -2, "name");
    lua_pushstring(L, info->mesh);
    lua_setfield(L, -2, "mesh");
    lua_createtable(L, info->component_count, 0);
    for (int c = 0; c < info->component_count; c++) {
        lua_pushstring(L, info->components[c].text);
        lua_rawseti(L, -2, c + 1);
    }
    lua_setfield(L, -2, "components");
    lua_createtable(L, info->step_count, 0);
    for (int s = 0; s < info->step_count; s++) {
        push_step(L, info->steps[s]);
        lua_rawseti(L, -2, s + 1);
    }
    lua_setfield(L, -2, "steps");
}

/* contents(path) -> array of {name, mesh, components, steps = {{order, iteration, time}...}} */
static int list_contents(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    MedContents **contents = handle_push(L, &CONTENTS_HANDLE);
    binding_check(L, med_read_contents(binding_context(L), path, contents));
    lua_createtable(L, (*contents)->count, 0);
    for (int i = 0; i < (*contents)->count; i++) {
        push_info(L, &(*contents)->fields[i]);
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

/* read(path, rank in the contents, step, the file's component for each of ours, field) */
static int read_field(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    int rank = (int)luaL_checkinteger(L, 2) - 1, count;
    luaL_checktype(L, 3, LUA_TTABLE);
    MedStep step = {(int)table_number(L, 3, "order", 0), (int)table_number(L, 3, "iteration", 0),
                    0};
    Field *field = handle_check(L, 5, &FIELD_HANDLE);
    const double *numbers = numbers_check(L, 4, &count);
    luaL_argcheck(L, count == field->components, 4, "one number for each component is needed");
    int *columns = scratch_push(L, (size_t)count, sizeof *columns);
    for (int c = 0; c < count; c++)
        columns[c] = (int)numbers[c] - 1;
    binding_check(L, med_read_field(binding_context(L), path, rank, step, columns, field));
    return 0;
}

int luaopen_luaster_core_med_fields(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"contents", list_contents}, {"read", read_field}, {NULL, NULL}};
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
