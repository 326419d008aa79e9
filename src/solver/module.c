#include "solver/module.h"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <unistd.h>

#define MODULE_FILE "luaster_petsc.so"
#define CURE "run `sudo apt install libpetsc-real-dev libmetis-dev` and build luaster again"

static const char *const FOLDERS[] = {".", "luaster", "../lib/luaster"};

/* The folder of the file that this code was loaded from. */
static bool own_folder(char folder[PATH_MAX])
{
    Dl_info info;
    struct link_map *map = NULL;
    if (!dladdr1(FOLDERS, &info, (void **)&map, RTLD_DL_LINKMAP) ||
        !realpath(map->l_name[0] ? map->l_name : "/proc/self/exe", folder))
        return false;
    *strrchr(folder, '/') = '\0';
    return true;
}

static bool find_module(char *path, size_t size)
{
    char folder[PATH_MAX];
    if (!own_folder(folder))
        return false;
    for (int i = 0; i < COUNT_OF(FOLDERS); i++)
        if (snprintf(path, size, "%s/%s/" MODULE_FILE, folder, FOLDERS[i]) < (int)size &&
            access(path, R_OK) == 0)
            return true;
    return false;
}

Status module_load(Context *context, const ParallelModule **module)
{
    char path[PATH_MAX];
    if (!find_module(path, sizeof path))
        return BAD_INPUT(context, "this luaster has no PETSc module; " CURE);
    void *library = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
    if (!library)
        return BAD_INPUT(context, "the PETSc module does not load (%s); " CURE, dlerror());
    *module = dlsym(library, "LUASTER_PARALLEL_MODULE");
    if (!*module || strcmp((*module)->version, LUASTER_VERSION) != 0)
        return BAD_INPUT(context, "%s belongs to another version of luaster; build both again",
                         path);
    return STATUS_OK;
}

static int read_variable(const char *name)
{
    const char *text = getenv(name);
    return text ? (int)strtol(text, NULL, 10) : 0;
}

Launch module_launch(void)
{
    /* Open MPI's mpirun, MPICH's, and Slurm's srun, which starts serial programs too. */
    static const struct {
        const char *rank, *ranks;
        int least;
    } LAUNCHERS[] = {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE", 1},
                     {"PMI_RANK", "PMI_SIZE", 2},
                     {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS", 2}};
    for (int i = 0; i < COUNT_OF(LAUNCHERS); i++) {
        Launch launch = {read_variable(LAUNCHERS[i].rank), read_variable(LAUNCHERS[i].ranks)};
        if (launch.ranks >= LAUNCHERS[i].least)
            return launch;
    }
    return (Launch){0};
}

Status module_join(Context *context)
{
    enum { SECONDS_FOR_RANK_ZERO = 10 };
    Launch launch = module_launch();
    if (launch.ranks == 0 || context->team)
        return STATUS_OK;
    const ParallelModule *module = NULL;
    Status status = module_load(context, &module);
    if (status == STATUS_OK)
        return module->join(context);
    if (launch.ranks == 1)
        return STATUS_OK;
    /* The first rank tells the user, and the launcher then ends the others. */
    if (launch.rank > 0)
        sleep(SECONDS_FOR_RANK_ZERO);
    return fail_at(context, status, "cannot run on %d ranks", launch.ranks);
}
