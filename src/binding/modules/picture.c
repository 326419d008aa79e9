/* luaster.core.picture: scenes, their images, and drawings as PNG. */
#include "binding/binding.h"
#include "picture/canvas.h"

DEFINE_HANDLE(SCENE_HANDLE, "scene", scene_free)
DEFINE_HANDLE(IMAGE_HANDLE, "image", image_free)
DEFINE_HANDLE(CANVAS_HANDLE, "canvas", canvas_free)

/* scene{mesh, field, component, cells, cut_point, cut_normal} -> scene, dimension, least, greatest.
 * Without a component it shows the magnitude. */
static int new_scene(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    Subject subject = {.mesh = table_handle(L, 1, "mesh", &MESH_HANDLE),
                       .field = table_handle(L, 1, "field", &FIELD_HANDLE),
                       .component = (int)table_number(L, 1, "component", MAGNITUDE + 1) - 1,
                       .cells = table_handle(L, 1, "cells", &LIST_HANDLE),
                       .cut_point = table_vec3(L, 1, "cut_point"),
                       .cut_normal = table_vec3(L, 1, "cut_normal")};
    const Field *field = subject.field;
    luaL_argcheck(L, subject.mesh && (!field || field->mesh == subject.mesh), 1, "wrong mesh");
    luaL_argcheck(
        L, subject.component >= MAGNITUDE && (!field || subject.component < field->components), 1,
        "no such component");
    Scene **scene = handle_push(L, &SCENE_HANDLE);
    handle_keep(L, lua_gettop(L), 1);
    binding_check(L, scene_create(binding_context(L), &subject, scene));
    lua_pushinteger(L, (*scene)->dimension);
    lua_pushnumber(L, (*scene)->least);
    lua_pushnumber(L, (*scene)->greatest);
    return 4;
}

static Camera camera_check(lua_State *L, int table)
{
    luaL_checktype(L, table, LUA_TTABLE);
    return (Camera){table_vec3(L, table, "right"), table_vec3(L, table, "up"),
                    table_vec3(L, table, "toward")};
}

/* fit(scene, camera) -> left, right, bottom, top */
static int fit(lua_State *L)
{
    const Scene *scene = handle_check(L, 1, &SCENE_HANDLE);
    Camera camera = camera_check(L, 2);
    Window window;
    binding_check(L, raster_fit(binding_context(L), scene, &camera, &window));
    const double sides[] = {window.left, window.right, window.bottom, window.top};
    for (int i = 0; i < COUNT_OF(sides); i++)
        lua_pushnumber(L, sides[i]);
    return COUNT_OF(sides);
}

static Palette palette_of(bool diverging)
{
    return diverging ? PALETTE_DIVERGING : PALETTE_HEAT;
}

/* render(scene, camera, style) -> image; the style holds the window's sides too. */
static int render(lua_State *L)
{
    const Scene *scene = handle_check(L, 1, &SCENE_HANDLE);
    luaL_checktype(L, 3, LUA_TTABLE);
    Style style = {.width = (int)table_number(L, 3, "width", 0),
                   .height = (int)table_number(L, 3, "height", 0),
                   .camera = camera_check(L, 2),
                   .window = {table_number(L, 3, "left", 0), table_number(L, 3, "right", 1),
                              table_number(L, 3, "bottom", 0), table_number(L, 3, "top", 1)},
                   .palette = palette_of(table_flag(L, 3, "diverging")),
                   .low = table_number(L, 3, "low", 0),
                   .high = table_number(L, 3, "high", 1),
                   .iso_step = table_number(L, 3, "iso_step", 0),
                   .line_width = table_number(L, 3, "line_width", 0),
                   .shaded = table_flag(L, 3, "shaded"),
                   .cell_edges = table_flag(L, 3, "cell_edges")};
    Image **image = handle_push(L, &IMAGE_HANDLE);
    binding_check(L, image_render(binding_context(L), scene, &style, image));
    handle_weigh(L, sizeof(uint32_t) * style.width * style.height);
    return 1;
}

/* pixel(image, x, y) -> 0xAARRGGBB, counting from 1; the colour is multiplied by the opacity. */
static int pixel(lua_State *L)
{
    const Image *image = handle_check(L, 1, &IMAGE_HANDLE);
    lua_Integer x = luaL_checkinteger(L, 2) - 1, y = luaL_checkinteger(L, 3) - 1;
    bool inside = x >= 0 && x < image->width && y >= 0 && y < image->height;
    lua_pushinteger(L, inside ? image->pixels[y * image->width + x] : 0);
    return 1;
}

/* colour(level, diverging) -> 0xRRGGBB */
static int colour(lua_State *L)
{
    Colour found = palette_colour(palette_of(lua_toboolean(L, 2)), luaL_checknumber(L, 1));
    lua_Integer packed = 0;
    for (int c = 0; c < 3; c++)
        packed = packed * 256 + lroundf(255 * found.channel[c]);
    lua_pushinteger(L, packed);
    return 1;
}

/* The shape on top of the stack, as luaster.picture.drawing makes them. */
static void draw_shape(lua_State *L, Canvas *canvas)
{
    int shape = lua_gettop(L);
    uint32_t ink = (uint32_t)table_number(L, shape, "colour", 0);
    double x = table_number(L, shape, "x", 0), y = table_number(L, shape, "y", 0);
    const char *text = table_string(L, shape, "text", NULL);
    const Image *image = table_handle(L, shape, "image", &IMAGE_HANDLE);
    if (text) {
        canvas_text(canvas, x, y, text,
                    (Lettering){ink, table_number(L, shape, "size", 0),
                                table_number(L, shape, "anchor", 0), table_flag(L, shape, "bold"),
                                table_flag(L, shape, "upward")});
    } else if (image) {
        canvas_image(canvas, x, y, image);
    } else {
        int count;
        lua_getfield(L, shape, "points");
        const double *xy = numbers_check(L, shape + 1, &count);
        canvas_path(
            canvas, count / 2, xy,
            (Pen){ink, table_number(L, shape, "width", 0), table_number(L, shape, "dash", 0)});
    }
}

/* png(width, height, shapes) -> the bytes of a file */
static int png(lua_State *L)
{
    int width = (int)luaL_checkinteger(L, 1), height = (int)luaL_checkinteger(L, 2);
    luaL_checktype(L, 3, LUA_TTABLE);
    Canvas **canvas = handle_push(L, &CANVAS_HANDLE);
    binding_check(L, canvas_create(binding_context(L), width, height, canvas));
    for (int top = lua_gettop(L), i = 1; lua_geti(L, 3, i) == LUA_TTABLE; i++) {
        draw_shape(L, *canvas);
        lua_settop(L, top);
    }
    const char *bytes = NULL;
    size_t size = 0;
    binding_check(L, canvas_encode(binding_context(L), *canvas, &bytes, &size));
    lua_pushlstring(L, bytes, size);
    canvas_free(TAKE(*canvas));
    return 1;
}

int luaopen_luaster_core_picture(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"scene", new_scene}, {"fit", fit}, {"render", render}, {"pixel", pixel},
        {"colour", colour},   {"png", png}, {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
