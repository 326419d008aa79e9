/* What a computation needs from its caller: where errors, notes and timings go, and when to stop.
 */
#pragma once

#include <signal.h>

#include "base/types.h"

/* The values are the program's exit statuses. */
typedef enum {
    STATUS_OK = 0,
    STATUS_BAD_INPUT = 2,
    STATUS_FAILED = 3,
    STATUS_INTERRUPTED = 130,
} Status;

typedef enum { NOTE_INFO, NOTE_NOTICE, NOTE_WARNING } NoteLevel;

enum { MESSAGE_SIZE = 2048, MAX_PHASES = 32 };

typedef struct {
    const char *name; /* a string literal */
    double seconds;
} Phase;

/* Zeroed, it is ready: silent and serial. A thread that can fail works on a context of its own. */
typedef struct Context {
    char message[MESSAGE_SIZE]; /* why the last call failed */
    void (*on_note)(void *user, NoteLevel level, const char *text);
    void (*on_progress)(void *user, const char *task, double fraction);
    void *user;
    volatile sig_atomic_t interrupted; /* a signal handler may set it */
    struct Team *team;                 /* the ranks of an MPI run; null when there is one process */
    int phase_count;
    Phase phases[MAX_PHASES];
} Context;

/* Returns from the calling function with the status of a call that failed. */
#define TRY(call)               \
    do {                        \
        Status tried = (call);  \
        if (tried != STATUS_OK) \
            return tried;       \
    } while (0)

/* `return BAD_INPUT(context, "cell %s is flat", name);` Macros, so that analysers see the status.
 */
#define BAD_INPUT(context, ...) (set_message(context, __VA_ARGS__), STATUS_BAD_INPUT)
#define FAILED(context, ...) (set_message(context, __VA_ARGS__), STATUS_FAILED)

void set_message(Context *context, const char *format, ...) PRINTF_LIKE(2, 3);

/* Puts "place: " before the message of a failure, and returns its status. */
Status fail_at(Context *context, Status status, const char *place_format, ...) PRINTF_LIKE(3, 4);

/* Long loops call this between units of work. */
MUST_CHECK Status check_interrupt(Context *context);

void note(Context *context, NoteLevel level, const char *format, ...) PRINTF_LIKE(3, 4);

/* Tells how much of a long task is done, from 0 to 1. */
void report_progress(Context *context, const char *task, double fraction);

double clock_seconds(void);

typedef struct {
    Context *context;
    const char *name;
    double start;
} Stopwatch;

void stopwatch_stop(Stopwatch *watch);

/* Charges the rest of the enclosing block to a phase. Phases do not nest. */
#define TIMED(context, name)                         \
    __attribute__((cleanup(stopwatch_stop), unused)) \
    Stopwatch stopwatch = {context, name, clock_seconds()}
