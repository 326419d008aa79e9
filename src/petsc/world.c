/* The ranks of an MPI run: how they start, agree on a failure, and end.
 *
 * A rank that fails goes to an agreement, on a communicator used for nothing else. Usually the
 * others come too, and all fail alike. If they are busy, or wait for it elsewhere, it is stranded:
 * after a few seconds it reports the failure itself and aborts the run. */
#include <omp.h>
#include <petscsys.h>
#include <sched.h>
#include <stdio.h>
#include <unistd.h>

#include "petsc/module.h"

enum { SUM_CHUNK = 1 << 17 /* MPI takes a buffer of this many values */ };

static const double PATIENCE = 3, PATIENCE_AT_SUCCESS = 30, ELECTION = 0.3; /* seconds */

typedef struct {
    Status status;
    bool leaving;
    char message[MESSAGE_SIZE];
} Failure;

/* MPI is one per process, and so is this. */
static struct {
    Team team;
    MPI_Comm agreements;
    Failure failure; /* the last */
    bool shared;     /* every rank knows of it, and is on its way out of the command */
    bool stranded;
} world;

static void pause_for(double seconds)
{
    usleep((useconds_t)(1e6 * seconds));
}

static bool heard_from(int rank)
{
    int heard = 0;
    for (int attempt = 0; attempt < 100 && !heard; attempt++) /* each probe advances MPI a little */
        MPI_Iprobe(rank, 0, world.agreements, &heard, MPI_STATUS_IGNORE);
    return heard;
}

/* Of the stranded ranks the first speaks; of those that claim it together, the lowest. */
static bool elected_to_speak(void)
{
    if (heard_from(MPI_ANY_SOURCE))
        return false;
    for (int rank = 0; rank < world.team.size; rank++) {
        MPI_Request request;
        MPI_Isend(NULL, 0, MPI_BYTE, rank, 0, world.agreements, &request);
        MPI_Request_free(&request);
    }
    heard_from(world.team.rank);
    pause_for(ELECTION);
    for (int rank = 0; rank < world.team.rank; rank++)
        if (heard_from(rank))
            return false;
    return true;
}

_Noreturn static void abort_run(Status status, const char *message)
{
    if (!elected_to_speak())
        pause_for(PATIENCE_AT_SUCCESS);
    fprintf(stderr, "%s\n", message);
    MPI_Abort(MPI_COMM_WORLD, (int)status);
    _exit((int)status);
}

static bool completes_within(MPI_Request *request, double seconds)
{
    int done = 0;
    for (double end = clock_seconds() + seconds; clock_seconds() < end; pause_for(1e-4)) {
        MPI_Test(request, &done, MPI_STATUS_IGNORE);
        if (done)
            return true;
    }
    return false;
}

/* Whether any rank failed. If so, world.failure becomes that of the first. */
static bool meet(bool failed, double patience)
{
    static int first; /* MPI may write here after a stranded rank has returned */
    MPI_Request request;
    first = failed ? world.team.rank : world.team.size;
    MPI_Iallreduce(MPI_IN_PLACE, &first, 1, MPI_INT, MPI_MIN, world.agreements, &request);
    if (failed)
        world.stranded = !completes_within(&request, patience);
    else
        MPI_Wait(&request, MPI_STATUS_IGNORE);
    if (world.stranded)
        return true;
    if (first == world.team.size)
        return false;
    MPI_Bcast(&world.failure, sizeof world.failure, MPI_BYTE, first, world.agreements);
    return true;
}

static bool can_meet(void)
{
    return !world.stranded && !world.failure.leaving;
}

static Status agree(Context *context, Status status)
{
    bool failed = status != STATUS_OK;
    if (failed && (world.shared || !can_meet()))
        return status;
    if (failed) {
        world.failure.status = status;
        memcpy(world.failure.message, context->message, MESSAGE_SIZE);
    }
    world.shared = !can_meet() || meet(failed, PATIENCE);
    if (!world.shared)
        return STATUS_OK;
    set_message(context, "%s", world.failure.message);
    return world.failure.status;
}

static Status conclude(Context *context, Status status)
{
    status = agree(context, status);
    if (world.stranded)
        abort_run(status, context->message);
    world.shared = false;
    return status;
}

static void sum(Team *team, double *values, Offset count)
{
    if (!can_meet())
        abort_run(world.failure.status, world.failure.message);
    world.shared = false;
    for (Offset first = 0; first < count && team->size > 1; first += SUM_CHUNK)
        MPI_Allreduce(MPI_IN_PLACE, values + first, (int)LESSER(SUM_CHUNK, count - first),
                      MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
}

/* To a rank that is still at work, one that exits has failed. */
static void leave(int exit_status, void *unused)
{
    (void)unused;
    if (world.team.size > 1 && can_meet()) {
        world.failure = (Failure){exit_status ? (Status)exit_status : STATUS_FAILED, true, ""};
        snprintf(world.failure.message, MESSAGE_SIZE,
                 "rank %d exited before the others, with status %d", world.team.rank, exit_status);
        meet(true, exit_status ? PATIENCE : PATIENCE_AT_SUCCESS);
    }
    if (world.stranded)
        abort_run(world.failure.status, world.failure.message);
    if (PetscInitializeCalled)
        PetscFinalize();
    MPI_Finalize();
}

Status world_start(Context *context)
{
    int running = 0, provided = 0;
    MPI_Initialized(&running);
    if (running)
        return STATUS_OK;
    if (module_launch().ranks == 0) { /* alone, Open MPI needs neither a daemon nor a network */
        setenv("OMPI_MCA_ess_singleton_isolated", "1", false);
        setenv("OMPI_MCA_pml", "ob1", false);
        setenv("OMPI_MCA_btl", "self", false);
    }
    if (MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided) != MPI_SUCCESS)
        return FAILED(context, "MPI does not start");
    on_exit(leave, NULL);
    return STATUS_OK;
}

/* The ranks of a machine divide the processors that any of them may use. */
static void share_processors(void)
{
    MPI_Comm machine;
    int neighbours = 1;
    cpu_set_t usable;
    CPU_ZERO(&usable);
    sched_getaffinity(0, sizeof usable, &usable);
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &neighbours);
    MPI_Allreduce(MPI_IN_PLACE, &usable, sizeof usable, MPI_BYTE, MPI_BOR, machine);
    MPI_Comm_free(&machine);
    int share = GREATER(CPU_COUNT(&usable) / neighbours, 1);
    omp_set_num_threads(LESSER(share, omp_get_max_threads()));
}

Status world_join(Context *context)
{
    static const Transport TRANSPORT = {sum, agree, conclude, partition_graph};
    TRY(world_start(context));
    if (!world.team.transport) {
        world.team.transport = &TRANSPORT;
        MPI_Comm_rank(MPI_COMM_WORLD, &world.team.rank);
        MPI_Comm_size(MPI_COMM_WORLD, &world.team.size);
        MPI_Comm_dup(MPI_COMM_WORLD, &world.agreements);
        share_processors();
    }
    context->team = &world.team;
    return STATUS_OK;
}
