#include "base/team.h"

#include "base/transport.h"

int team_rank(const Context *context)
{
    return context->team ? context->team->rank : 0;
}

int team_size(const Context *context)
{
    return context->team ? context->team->size : 1;
}

void team_sum(Context *context, double *values, Offset count)
{
    if (context->team)
        context->team->transport->sum(context->team, values, count);
}

Status team_agree(Context *context, Status status)
{
    return context->team ? context->team->transport->agree(context, status) : status;
}

Status team_conclude(Context *context, Status status)
{
    return context->team ? context->team->transport->conclude(context, status) : status;
}

Status team_partition(Context *context, const Sparse *graph, const Index *weights,
                      Index *rank_of_vertex)
{
    if (context->team)
        return context->team->transport->partition(context, graph, weights, rank_of_vertex);
    memset(rank_of_vertex, 0, (size_t)graph->rows * sizeof *rank_of_vertex);
    return STATUS_OK;
}
