/* An OpenMP thread spins for milliseconds before it sleeps. With another busy program on the same
 * cores, each barrier then costs a time slice, and a transient is over twenty times slower.
 *
 * libgomp has no call to change that: it reads GOMP_SPINCOUNT once, before main. So the program
 * answers that one question itself, unless the user has set a policy. */
#include <stdlib.h>
#include <string.h>

/* Some tens of microseconds, which spans the gap between two loops of an iteration. */
static char spin_count[] = "3000";

__attribute__((visibility("default"))) char *getenv(const char *name)
{
    char *value = secure_getenv(name);
    if (!value && strcmp(name, "GOMP_SPINCOUNT") == 0 && !secure_getenv("OMP_WAIT_POLICY"))
        return spin_count;
    return value;
}
