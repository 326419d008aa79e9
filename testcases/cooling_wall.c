/* The C interface, on a wall that is held hot on one face and cooled by air on the other:
 *
 *     q = (T_hot - T_air) / (e / lambda + 1 / h),   T(e) = T_air + q / h.
 *
 *     cc cooling_wall.c $(pkg-config --cflags --libs luaster) && ./a.out */
#include <luaster/luaster.h>
#include <stdio.h>

int main(void)
{
    const double sizes[] = {0.2, 1}, skin[] = {0.2, 0.5, 0};
    const int32_t counts[] = {8, 4};
    LuasterMesh *mesh = NULL;
    LuasterProblem *problem = NULL;
    LuasterResult *result = NULL;
    double temperature = 0, power = 0;

    LuasterContext *context = luaster_context_create();
    if (!context)
        return LUASTER_FAILED;
    int failed =
        luaster_mesh_grid(context, "QUAD4", sizes, counts, &mesh) ||
        luaster_problem_create(mesh, "PLAN", &problem) ||
        luaster_add_material(problem, "BODY", luaster_number(0.8), luaster_number(1.5e6)) ||
        luaster_impose_temperature(problem, "XMIN", luaster_number(90)) ||
        luaster_add_convection(problem, "XMAX", luaster_number(10), luaster_number(20)) ||
        luaster_solve_steady(problem, 0, &result) ||
        luaster_result_probe(result, 0, skin, &temperature) ||
        luaster_result_power(result, 0, "XMIN", &power);
    if (failed)
        fprintf(stderr, "%s\n", luaster_message(context));
    else
        printf("the skin is at %.6f degrees, and %.6f W cross the wall\n", temperature, power);

    luaster_result_free(result);
    luaster_problem_free(problem);
    luaster_mesh_free(mesh);
    luaster_context_free(context);
    return failed;
}
