/* Contexts: messages, the log and interruption. */
#include "api/handles.h"

_Static_assert((int)LUASTER_BAD_INPUT == STATUS_BAD_INPUT && (int)LUASTER_FAILED == STATUS_FAILED &&
                   (int)LUASTER_INTERRUPTED == STATUS_INTERRUPTED,
               "PUBLISH is a cast");

const char *luaster_version(void)
{
    return LUASTER_VERSION;
}

static void forward_note(void *user, NoteLevel level, const char *text)
{
    static const LuasterLevel LEVELS[] = {[NOTE_INFO] = LUASTER_INFO,
                                          [NOTE_NOTICE] = LUASTER_NOTICE,
                                          [NOTE_WARNING] = LUASTER_WARNING};
    const LuasterContext *context = user;
    if (context->logger)
        context->logger(LEVELS[level], text, context->user);
}

LuasterContext *luaster_context_create(void)
{
    LuasterContext *context = calloc(1, sizeof *context);
    if (context) {
        context->core.on_note = forward_note;
        context->core.user = context;
    }
    return context;
}

void luaster_context_free(LuasterContext *context)
{
    free(context);
}

const char *luaster_message(const LuasterContext *context)
{
    return context->core.message;
}

void luaster_set_logger(LuasterContext *context, LuasterLogger *logger, void *user)
{
    context->logger = logger;
    context->user = user;
}

void luaster_interrupt(LuasterContext *context)
{
    context->core.interrupted = 1;
}
