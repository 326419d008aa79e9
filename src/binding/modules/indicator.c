/* luaster.core.indicator: the residual indicator of the error. */
#include "post/indicator.h"
#include "binding/terms.h"

/* compute(indicator, terms, {flux, temperature, time, theta, previous?, previous_time?,
 * legacy_faces?}) fills the indicator. */
static int compute(lua_State *L)
{
    Field *indicator = handle_check(L, 1, &FIELD_HANDLE);
    luaL_checktype(L, 3, LUA_TTABLE);
    double theta = table_number(L, 3, "theta", 1);
    ResidualData data = {
        .ends = {{table_handle(L, 3, "temperature", &FIELD_HANDLE), table_number(L, 3, "time", 0),
                  theta},
                 {table_handle(L, 3, "previous", &FIELD_HANDLE),
                  table_number(L, 3, "previous_time", 0), 1 - theta}},
        .flux = table_handle(L, 3, "flux", &FIELD_HANDLE),
        .legacy_faces = table_flag(L, 3, "legacy_faces"),
    };
    luaL_argcheck(L,
                  indicator->location == AT_CELLS &&
                      indicator->components == PART_COUNT * ERROR_COMPONENTS,
                  1, "not a field of errors");
    luaL_argcheck(L,
                  data.flux && data.flux->location == AT_CELL_NODES &&
                      data.flux->model == indicator->model,
                  3, "no FLUX_ELNO of that model");
    data.terms = terms_check(L, 2, &data.term_count);
    binding_check(L, indicator_compute(binding_context(L), &data, indicator));
    return 0;
}

int luaopen_luaster_core_indicator(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {{"compute", compute}, {NULL, NULL}};
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
