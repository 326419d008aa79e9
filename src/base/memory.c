#include "base/memory.h"

#include <math.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20, PAGE = 4096 };

bool ran_out_of_memory(const Context *context)
{
    return strstr(context->message, "out of memory") != NULL;
}

bool memory_has_room(size_t bytes, bool writable)
{
    void *room = mmap(NULL, bytes, writable ? PROT_READ | PROT_WRITE : PROT_NONE,
                      MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return room != MAP_FAILED && munmap(room, bytes) == 0;
}

static void *checked(Context *context, void *block, size_t count, size_t size)
{
    if (!block) {
        set_message(context,
                    "out of memory (%.0f MB more were needed); use a coarser mesh, "
                    "SOLVEUR = _F{METHODE = \"GCPC\"} or a machine with more memory",
                    ceil((double)count * (double)size / 1e6));
        return NULL;
    }
#ifdef MADV_HUGEPAGE
    /* First touch of small pages would cost a large study a third of its time. Whole pages around
     * the block, so that its mapping stays one piece that realloc can move without a copy. */
    if (count * size >= HUGE_PAGE) {
        size_t lead = (uintptr_t)block % PAGE;
        madvise((char *)block - lead, lead + count * size, MADV_HUGEPAGE);
    }
#endif
    return block;
}

/* The whole huge pages go back to the system, which gives them zeroed to the thread that first
 * writes there, and never if none does. */
static void clear(char *block, size_t bytes)
{
    size_t head = -(uintptr_t)block % HUGE_PAGE, tail = (uintptr_t)(block + bytes) % HUGE_PAGE;
    bool returned = madvise(block + head, bytes - head - tail, MADV_DONTNEED) == 0;
    memset(block, 0, returned ? head : bytes - tail);
    memset(block + bytes - tail, 0, tail);
}

void *memory_allocate(Context *context, size_t count, size_t size)
{
    if ((double)count * (double)size < 2 * HUGE_PAGE)
        return checked(context, calloc(GREATER(count, 1), size), count, size);
    void *block = memory_resize(context, NULL, count, size);
    if (block)
        clear(block, count * size);
    return block;
}

void *memory_resize(Context *context, void *block, size_t count, size_t size)
{
    return checked(context, reallocarray(block, GREATER(count, 1), size), count, size);
}

Status copy_text(Context *context, const char *text, char **copy)
{
    size_t size = strlen(text) + 1;
    ALLOC(context, *copy, size);
    memcpy(*copy, text, size);
    return STATUS_OK;
}
