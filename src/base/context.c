#include "base/context.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

void set_message(Context *context, const char *format, ...)
{
    char text[MESSAGE_SIZE]; /* an argument may be the previous message */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    memcpy(context->message, text, strlen(text) + 1);
}

Status fail_at(Context *context, Status status, const char *place_format, ...)
{
    if (status == STATUS_OK || status == STATUS_INTERRUPTED)
        return status;
    char place[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, place_format);
    vsnprintf(place, sizeof place, place_format, arguments);
    va_end(arguments);
    set_message(context, "%s: %s", place, context->message);
    return status;
}

Status check_interrupt(Context *context)
{
    if (!context->interrupted)
        return STATUS_OK;
    set_message(context, "interrupted");
    return STATUS_INTERRUPTED;
}

void note(Context *context, NoteLevel level, const char *format, ...)
{
    if (!context->on_note)
        return;
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    context->on_note(context->user, level, text);
}

void report_progress(Context *context, const char *task, double fraction)
{
    if (context->on_progress)
        context->on_progress(context->user, task, fraction);
}

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void stopwatch_stop(Stopwatch *watch)
{
    Context *context = watch->context;
    int i = 0;
    while (i < context->phase_count && strcmp(context->phases[i].name, watch->name) != 0)
        i++;
    if (i == MAX_PHASES)
        return;
    if (i == context->phase_count)
        context->phases[context->phase_count++] = (Phase){watch->name, 0};
    context->phases[i].seconds += clock_seconds() - watch->start;
}
