/* luaster.core.files: text files in any usual encoding, and output that is whole or absent. */
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <sys/stat.h>

#include "binding/binding.h"
#include "io/output.h"
#include "io/text.h"

static const HandleType TEXT_HANDLE = {"text", free};

/* read_text(path) -> UTF-8 with line feeds */
static int read_text(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    char **text = handle_push(L, &TEXT_HANDLE);
    binding_check(L, text_read(binding_context(L), path, text, NULL));
    lua_pushstring(L, *text);
    return 1;
}

static int put(lua_State *L, OutputMode mode)
{
    size_t size;
    const char *path = luaL_checkstring(L, 1), *bytes = luaL_checklstring(L, 2, &size);
    binding_check(L, output_write(binding_context(L), path, mode, bytes, size));
    return 0;
}

/* write(path, text) */
static int write_file(lua_State *L)
{
    return put(L, OUTPUT_REPLACE);
}

/* append(path, text) */
static int append_file(lua_State *L)
{
    return put(L, OUTPUT_APPEND);
}

/* check_writable(path) raises what write would, and leaves no trace. */
static int check_writable(lua_State *L)
{
    binding_check(L, output_check(binding_context(L), luaL_checkstring(L, 1)));
    return 0;
}

/* make_folder(path), in a folder that exists; it may exist itself. */
static int make_folder(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    if (mkdir(path, ACCESSPERMS) != 0 && errno != EEXIST)
        binding_check(L, output_failure(binding_context(L), path, errno));
    return 0;
}

static bool look_up(lua_State *L, int index, struct stat *about)
{
    return stat(luaL_checkstring(L, index), about) == 0;
}

/* exists(path) -> boolean */
static int exists(lua_State *L)
{
    struct stat about;
    lua_pushboolean(L, look_up(L, 1, &about));
    return 1;
}

/* is_folder(path) -> boolean */
static int is_folder(lua_State *L)
{
    struct stat about;
    lua_pushboolean(L, look_up(L, 1, &about) && S_ISDIR(about.st_mode));
    return 1;
}

/* same(a, b) -> whether two paths lead to one regular file, through any links */
static int same(lua_State *L)
{
    struct stat a, b;
    lua_pushboolean(L, look_up(L, 1, &a) && look_up(L, 2, &b) && S_ISREG(a.st_mode) &&
                           a.st_dev == b.st_dev && a.st_ino == b.st_ino);
    return 1;
}

/* real_path(path) -> the absolute path without links, or nil if there is no such file */
static int real_path(lua_State *L)
{
    char resolved[PATH_MAX];
    lua_pushstring(L, realpath(luaL_checkstring(L, 1), resolved));
    return 1;
}

static void free_listing(void *listing)
{
    if (listing)
        closedir(listing);
}

static const HandleType FOLDER_HANDLE = {"folder", free_listing};

/* list(folder) -> the names in it, in no order, without "." and ".." */
static int list(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    DIR **folder = handle_push(L, &FOLDER_HANDLE);
    *folder = opendir(path);
    if (!*folder)
        binding_check(L,
                      BAD_INPUT(binding_context(L), "cannot read %s: %s", path, strerror(errno)));
    lua_newtable(L);
    lua_Integer count = 0;
    for (const struct dirent *entry; *folder && (entry = readdir(*folder));) {
        if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
            continue;
        lua_pushstring(L, entry->d_name);
        lua_rawseti(L, -2, ++count);
    }
    free_listing(TAKE(*folder));
    return 1;
}

int luaopen_luaster_core_files(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"read_text", read_text},
        {"write", write_file},
        {"append", append_file},
        {"check_writable", check_writable},
        {"exists", exists},
        {"is_folder", is_folder},
        {"same", same},
        {"real_path", real_path},
        {"list", list},
        {"make_folder", make_folder},
        {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
