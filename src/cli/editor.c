#include "cli/editor.h"

#include <errno.h>
#include <locale.h>
#include <poll.h>
#include <unistd.h>

#include <readline/history.h>
#include <readline/readline.h>

#include "cli/signals.h"

enum { COMPLETER = 2 }; /* where read_line has its second argument */

/* Readline's callbacks have no argument to find this by. */
static struct {
    lua_State *L;
    char *line; /* null at the end of the input */
    bool done;
} reading;

static void on_line(char *line)
{
    reading.line = line;
    reading.done = true;
    rl_callback_handler_remove();
}

/* The completer takes the text before the cursor. It returns how many bytes of it stay, what
 * replaces the others, and perhaps a list of choices to show. */
static int apply_completer(lua_State *L)
{
    lua_pushlstring(L, rl_line_buffer, (size_t)rl_point);
    lua_call(L, 1, 3);
    int kept = (int)luaL_checkinteger(L, 1);
    const char *replacement = luaL_checkstring(L, 2), *choices = lua_tostring(L, 3);
    rl_delete_text(kept, rl_point);
    rl_point = kept;
    rl_insert_text(replacement);
    if (choices) {
        int point = rl_point;
        rl_point = rl_end;
        rl_redisplay();
        fprintf(rl_outstream, "\n%s\n", choices);
        rl_point = point;
        rl_on_new_line();
    }
    return 0;
}

/* Where a terminal does not mark a paste, its indentation is known by the text that follows. */
static bool is_pasted_indentation(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    return (int)strspn(rl_line_buffer, " \t") >= rl_point && poll(&input, 1, 0) > 0;
}

static int on_tab(int count, int key)
{
    if (is_pasted_indentation())
        return rl_insert(count, key);
    lua_pushcfunction(reading.L, apply_completer);
    lua_pushvalue(reading.L, COMPLETER);
    if (lua_pcall(reading.L, 1, 0, 0) != LUA_OK) {
        lua_pop(reading.L, 1);
        rl_ding();
    }
    return 0;
}

/* Ctrl-C is held back until the wait has begun, or one pressed just before would go unnoticed. */
static int wait_for_key(const Context *context)
{
    sigset_t interrupt, usual;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    sigprocmask(SIG_BLOCK, &interrupt, &usual);
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    int ready = context->interrupted || rl_pending_signal() ? 0 : ppoll(&input, 1, NULL, &usual);
    bool broken = ready < 0 && errno != EINTR;
    sigprocmask(SIG_SETMASK, &usual, NULL);
    return broken ? -1 : ready > 0;
}

static void abandon_line(void)
{
    rl_free_line_state();
    rl_callback_sigcleanup();
    rl_callback_handler_remove();
}

/* read(prompt, completer) -> the line; nil at the end of the input; false after Ctrl-C */
static int read_line(lua_State *L)
{
    const char *prompt = luaL_checkstring(L, 1);
    luaL_checktype(L, COMPLETER, LUA_TFUNCTION);
    const Context *context = binding_context(L);
    free(TAKE(reading.line));
    reading.L = L;
    reading.done = false;
    rl_callback_handler_install(prompt, on_line);
    int ready = 0;
    while (!reading.done && !context->interrupted && ready >= 0) {
        ready = wait_for_key(context);
        rl_check_signals();
        if (ready > 0 && !context->interrupted)
            rl_callback_read_char();
    }
    if (!reading.done)
        abandon_line();
    if (!reading.done && context->interrupted)
        lua_pushboolean(L, false);
    else
        lua_pushstring(L, reading.line);
    return 1;
}

/* remember(text) adds an entry to the history. */
static int remember(lua_State *L)
{
    add_history(luaL_checkstring(L, 1));
    return 0;
}

int luaopen_luaster_editor(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {{"read", read_line}, {"remember", remember}, {NULL, NULL}};
    setlocale(LC_CTYPE, ""); /* never LC_NUMERIC: files have a decimal point */
    signals_guard_session();
    rl_readline_name = "luaster";
    rl_persistent_signal_handlers = 1;
    rl_change_environment = 0;
    rl_initialize();
    rl_bind_key_in_map('\t', on_tab, emacs_standard_keymap);
    rl_bind_key_in_map('\t', on_tab, vi_insertion_keymap);
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
