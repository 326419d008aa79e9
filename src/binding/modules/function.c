/* luaster.core.function: constants, tables, nappes and formulas. */
#include "binding/binding.h"
#include "function/formula.h"
#include "function/table.h"

DEFINE_HANDLE(FUNCTION_HANDLE, "function", function_free)

/* The registry's table of the Lua functions behind formulas. It is weak: their handles keep them.
 */
static const char DEFINITIONS[] = "luaster.formula_definitions";

/* A name at index 1, and an array of parameters at index 2, which holds on to their text. */
static Signature signature_check(lua_State *L)
{
    Signature signature = {.name = luaL_checkstring(L, 1)};
    luaL_checktype(L, 2, LUA_TTABLE);
    luaL_argcheck(L, lua_rawlen(L, 2) <= MAX_PARAMETERS, 2, "too many parameters");
    signature.arity = (int)lua_rawlen(L, 2);
    for (int p = 0; p < signature.arity; p++) {
        luaL_argexpected(L, lua_rawgeti(L, 2, p + 1) == LUA_TSTRING, 2, "array of names");
        signature.parameters[p] = lua_tostring(L, -1);
        lua_pop(L, 1);
    }
    return signature;
}

static int field_option(lua_State *L, int table, const char *key, const char *const names[])
{
    lua_getfield(L, table, key);
    int option = luaL_checkoption(L, -1, names[0], names);
    lua_pop(L, 1);
    return option;
}

/* Abscissae at index 3, and {abscissa_scale, ordinate_scale, left, right} at index 5. */
static Knots knots_check(lua_State *L)
{
    static const char *const SCALES[] = {"LIN", "LOG", "NON", NULL};
    static const char *const EXTENSIONS[] = {"EXCLU", "CONSTANT", "LINEAIRE", NULL};
    luaL_checktype(L, 5, LUA_TTABLE);
    Knots knots = {.abscissa_scale = (Scale)field_option(L, 5, "abscissa_scale", SCALES),
                   .ordinate_scale = (Scale)field_option(L, 5, "ordinate_scale", SCALES),
                   .left = (Extension)field_option(L, 5, "left", EXTENSIONS),
                   .right = (Extension)field_option(L, 5, "right", EXTENSIONS)};
    knots.abscissae = numbers_check(L, 3, &knots.count);
    luaL_argcheck(L, luaL_len(L, 4) == knots.count, 4, "one value for each abscissa");
    return knots;
}

/* constant(value) */
static int new_constant(lua_State *L)
{
    double value = luaL_checknumber(L, 1);
    Function **function = handle_push(L, &FUNCTION_HANDLE);
    binding_check(L, function_constant(binding_context(L), value, function));
    return 1;
}

/* table(name, parameters, abscissae, ordinates, interpolation); with a sixth argument, the
 * table's primitive that starts at that value. */
static int new_table(lua_State *L)
{
    bool primitive = !lua_isnoneornil(L, 6);
    double first_value = luaL_optnumber(L, 6, 0);
    Signature signature = signature_check(L);
    luaL_argcheck(L, signature.arity == 1, 2, "a table has one parameter");
    Knots knots = knots_check(L);
    const double *ordinates = numbers_check(L, 4, &knots.count);
    Function **function = handle_push(L, &FUNCTION_HANDLE);
    Context *context = binding_context(L);
    binding_check(L, primitive ? function_primitive(context, &signature, &knots, ordinates,
                                                    first_value, function)
                               : function_table(context, &signature, &knots, ordinates, function));
    return 1;
}

/* nappe(name, parameters, abscissae, curves, interpolation) */
static int new_nappe(lua_State *L)
{
    Signature signature = signature_check(L);
    luaL_argcheck(L, signature.arity == 2, 2, "a nappe has two parameters");
    Knots knots = knots_check(L);
    const Function **curves = scratch_push(L, knots.count, sizeof(Function *));
    Function **function = handle_push(L, &FUNCTION_HANDLE);
    int handle = lua_gettop(L);
    for (int k = 0; k < knots.count; k++) {
        lua_geti(L, 4, k + 1);
        curves[k] = handle_check(L, handle + 1, &FUNCTION_HANDLE);
        handle_keep(L, handle, handle + 1);
        lua_pop(L, 1);
    }
    binding_check(L, function_nappe(binding_context(L), &signature, &knots, curves, function));
    return 1;
}

/* Its address is the key of a formula in DEFINITIONS. */
typedef struct {
    lua_State *main_thread;
} Caller;

/* Takes over the error on top of the stack: a text, or a table that luaster.errors raised. */
static Status take_error(Context *context, lua_State *L)
{
    Status status = STATUS_BAD_INPUT;
    if (lua_istable(L, -1)) {
        lua_pushliteral(L, "status");
        status = lua_rawget(L, -2) == LUA_TNUMBER ? (Status)lua_tointeger(L, -1) : status;
        lua_pushliteral(L, "message");
        lua_rawget(L, -3);
    }
    set_message(context, "%s", lua_type(L, -1) == LUA_TSTRING ? lua_tostring(L, -1) : "it failed");
    return status == STATUS_OK ? STATUS_BAD_INPUT : status;
}

static Status call_definition(Context *context, void *user, int arity, const double *point,
                              double *value)
{
    lua_State *L = ((Caller *)user)->main_thread;
    if (!lua_checkstack(L, arity + LUA_MINSTACK))
        return FAILED(context, "Lua's stack is full");
    int top = lua_gettop(L);
    lua_rawgetp(L, LUA_REGISTRYINDEX, DEFINITIONS);
    lua_rawgetp(L, -1, user);
    for (int p = 0; p < arity; p++)
        lua_pushnumber(L, point[p]);
    Status status = STATUS_OK;
    if (lua_pcall(L, arity, 1, 0) != LUA_OK)
        status = take_error(context, L);
    else if (lua_type(L, -1) != LUA_TNUMBER)
        status = BAD_INPUT(context, "it must return a number, not %s%s",
                           lua_isnil(L, -1) ? "" : "a ", luaL_typename(L, -1));
    else
        *value = lua_tonumber(L, -1);
    lua_settop(L, top);
    return status;
}

/* formula(name, parameters, definition) */
static int new_formula(lua_State *L)
{
    Signature signature = signature_check(L);
    luaL_checktype(L, 3, LUA_TFUNCTION);
    lua_settop(L, 3);
    Caller *caller = scratch_push(L, 1, sizeof *caller);
    lua_rawgeti(L, LUA_REGISTRYINDEX, LUA_RIDX_MAINTHREAD);
    caller->main_thread = lua_tothread(L, -1);
    lua_rawgetp(L, LUA_REGISTRYINDEX, DEFINITIONS);
    lua_pushvalue(L, 3);
    lua_rawsetp(L, -2, caller);
    lua_settop(L, 4);
    Function **function = handle_push(L, &FUNCTION_HANDLE);
    handle_keep(L, 5, 3);
    handle_keep(L, 5, 4);
    binding_check(
        L, function_formula(binding_context(L), &signature, call_definition, caller, function));
    return 1;
}

/* {operand..., operation =, constant =, callee =}, on top of the stack */
static Instruction instruction_check(lua_State *L)
{
    int table = lua_gettop(L);
    Instruction code = {.operation = operation_named(table_string(L, table, "operation", "")),
                        .constant = table_number(L, table, "constant", 0),
                        .function = table_handle(L, table, "callee", &FUNCTION_HANDLE)};
    for (int o = 0; o < MAX_OPERANDS; o++) {
        lua_geti(L, table, o + 1);
        code.operands[o] = (int)lua_tointeger(L, -1) - 1;
        lua_pop(L, 1);
    }
    return code;
}

/* set_program(formula, instructions): an empty array hands the formula back to Lua. */
static int set_program(lua_State *L)
{
    Function *function = handle_check(L, 1, &FUNCTION_HANDLE);
    int count = (int)luaL_len(L, 2);
    Instruction *instructions = scratch_push(L, count, sizeof *instructions);
    for (int i = 0; i < count; i++) {
        lua_geti(L, 2, i + 1);
        instructions[i] = instruction_check(L);
        if (lua_getfield(L, -1, "callee") != LUA_TNIL)
            handle_keep(L, 1, lua_gettop(L));
        lua_pop(L, 2);
    }
    binding_check(L, formula_set_program(binding_context(L), function, instructions, count));
    return 0;
}

/* A function's arguments from index `first` on, each a number or an array. The result is a number
 * if they all are, else an array. A parameter of NO_INDEX asks for values, another for slopes. */
static int push_samples(lua_State *L, const Function *function, int parameter, int first)
{
    int arity = function_arity(function), count = NO_INDEX;
    double numbers[MAX_PARAMETERS];
    Argument arguments[MAX_PARAMETERS];
    luaL_checkstack(L, 2 * MAX_PARAMETERS + LUA_MINSTACK, NULL);
    lua_settop(L, first + arity - 1);
    for (int p = 0; p < arity; p++) {
        if (lua_istable(L, first + p)) {
            int length;
            arguments[p] = (Argument){.values = numbers_check(L, first + p, &length)};
            luaL_argcheck(L, count == NO_INDEX || count == length, first + p, "lengths differ");
            count = length;
        } else {
            numbers[p] = luaL_checknumber(L, first + p);
            arguments[p] = (Argument){&numbers[p], true};
        }
    }
    double single, *results = count == NO_INDEX ? &single : scratch_push(L, count, sizeof(double));
    int points = count == NO_INDEX ? 1 : count;
    Context *context = binding_context(L);
    binding_check(L,
                  parameter == NO_INDEX
                      ? function_evaluate(context, function, points, arguments, results)
                      : function_slope(context, function, parameter, points, arguments, results));
    if (count == NO_INDEX)
        lua_pushnumber(L, *results);
    else
        numbers_push(L, results, count);
    return 1;
}

/* evaluate(function, argument...) */
static int evaluate(lua_State *L)
{
    return push_samples(L, handle_check(L, 1, &FUNCTION_HANDLE), NO_INDEX, 2);
}

/* slope(function, position of a parameter, argument...) */
static int slope(lua_State *L)
{
    const Function *function = handle_check(L, 1, &FUNCTION_HANDLE);
    lua_Integer parameter = luaL_checkinteger(L, 2);
    luaL_argcheck(L, parameter >= 1 && parameter <= function_arity(function), 2,
                  "no such parameter");
    return push_samples(L, function, (int)parameter - 1, 3);
}

static int apply_operation(lua_State *L)
{
    Operation operation = (Operation)lua_tointeger(L, lua_upvalueindex(1));
    double b = lua_tointeger(L, lua_upvalueindex(2)) > 1 ? luaL_checknumber(L, 2) : 0;
    lua_pushnumber(L, operation_apply(operation, luaL_checknumber(L, 1), b, 0));
    return 1;
}

/* operation(name, number of operands): one of a program's operations, as a Lua function. */
static int new_operation(lua_State *L)
{
    Operation operation = operation_named(luaL_checkstring(L, 1));
    luaL_argcheck(L, operation < OP_COUNT, 1, "no such operation");
    lua_pushinteger(L, operation);
    lua_pushinteger(L, luaL_checkinteger(L, 2));
    lua_pushcclosure(L, apply_operation, 2);
    return 1;
}

int luaopen_luaster_core_function(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"constant", new_constant}, {"table", new_table},         {"nappe", new_nappe},
        {"formula", new_formula},   {"set_program", set_program}, {"evaluate", evaluate},
        {"slope", slope},           {"operation", new_operation}, {NULL, NULL},
    };
    if (lua_rawgetp(L, LUA_REGISTRYINDEX, DEFINITIONS) == LUA_TNIL) {
        lua_newtable(L);
        lua_newtable(L);
        lua_pushliteral(L, "v");
        lua_setfield(L, -2, "__mode");
        lua_setmetatable(L, -2);
        lua_rawsetp(L, LUA_REGISTRYINDEX, DEFINITIONS);
    }
    luaL_newlib(L, FUNCTIONS);
    lua_pushinteger(L, MAX_PARAMETERS);
    lua_setfield(L, -2, "MAX_PARAMETERS");
    return 1;
}
