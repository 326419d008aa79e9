#include "cli/signals.h"

#include <unistd.h>

enum { INSTRUCTIONS_BETWEEN_LOOKS = 7 };

/* A signal handler has no argument to find these by. */
static lua_State *watched_state;
static Context *watched_context;
static volatile sig_atomic_t guarding_session;

/* Only the user's code is cut short: luaster's own stops where its objects are whole. */
static void stop_user_code(lua_State *L, lua_Debug *frame)
{
    Context *context = binding_context(L);
    if (!context->interrupted) {
        lua_sethook(L, NULL, 0, 0);
        return;
    }
    lua_getinfo(L, "S", frame);
    if (strncmp(frame->source, "=luaster.", strlen("=luaster.")) != 0)
        binding_check(L, check_interrupt(context));
}

/* NOLINTBEGIN(bugprone-signal-handler): Lua allows lua_sethook in a handler. */
static void on_interrupt(int number)
{
    if (watched_context->interrupted && !guarding_session) {
        signal(number, SIG_DFL);
        raise(number);
    }
    if (watched_context->interrupted) {
        static const char WAIT[] =
            "\nstopping when this stage ends; Ctrl-\\ quits at once, and loses the session\n";
        (void)!write(STDERR_FILENO, WAIT, sizeof WAIT - 1);
    }
    watched_context->interrupted = 1;
    lua_sethook(watched_state, stop_user_code, LUA_MASKCOUNT, INSTRUCTIONS_BETWEEN_LOOKS);
}
/* NOLINTEND(bugprone-signal-handler) */

void signals_watch(lua_State *L)
{
    watched_state = L;
    watched_context = binding_context(L);
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = SA_RESTART},
              NULL);
    signal(SIGXFSZ, SIG_IGN); /* a file that grows too large is then a failed write */
}

void signals_guard_session(void)
{
    guarding_session = 1;
}

void signals_release(void)
{
    signal(SIGINT, SIG_DFL);
}
