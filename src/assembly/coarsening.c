#include "assembly/coarsening.h"

/* A cell that holds an unknown between its vertices. With no cell, the unknown is a coarse one. */
typedef struct {
    const Index *dofs;
    uint8_t type, node;
} Host;

static bool is_quadratic_body(const Patch *patch)
{
    return patch->kind->role == ROLE_BODY && patch->nodes > CELL_SHAPES[patch->kind->type].vertices;
}

static void find_hosts(const Numbering *numbering, const Patch *patch, Host *hosts)
{
    CellType type = patch->kind->type;
#pragma omp parallel for schedule(static, 1) if (numbering->parts > 1)
    for (int p = 0; p < numbering->parts; p++)
        for (Index item = 0; item < patch->part[p].count; item++) {
            const Index *dofs = patch->part[p].dofs + (Offset)item * patch->nodes;
            for (int i = CELL_SHAPES[type].vertices; i < patch->nodes; i++)
                if (numbering->part[dofs[i]] == p)
                    hosts[dofs[i]] = (Host){dofs, (uint8_t)type, (uint8_t)i};
        }
}

static int parents_of(Host host, Index parents[8])
{
    uint8_t vertices[8];
    int count = cell_node_vertices(host.type, host.node, vertices);
    for (int i = 0; i < count; i++) {
        int j = i;
        for (; j > 0 && parents[j - 1] > host.dofs[vertices[i]]; j--)
            parents[j] = parents[j - 1];
        parents[j] = host.dofs[vertices[i]];
    }
    return count;
}

/* A node stays in the coarse space if a vertex around it is a slave, is repeated, or is itself
 * between the vertices of another cell. */
static bool can_interpolate(const Numbering *numbering, const Host *hosts, const Index *parents,
                            int count)
{
    for (int i = 0; i < count; i++)
        if (ties_end(numbering, parents[i]) > ties_begin(numbering, parents[i]) ||
            (parents[i] < numbering->unknowns && hosts[parents[i]].dofs) ||
            (i > 0 && parents[i] == parents[i - 1]))
            return false;
    return true;
}

/* An unknown's parents that are unknowns, and the weight of each. A coarse one is its own. */
typedef struct {
    int count;
    double weight;
    Index at[8];
} Parents;

static Parents interpolation_of(const Numbering *numbering, const Host *hosts, Index dof)
{
    Parents parents;
    int count = hosts[dof].dofs ? parents_of(hosts[dof], parents.at) : 0;
    if (count == 0 || !can_interpolate(numbering, hosts, parents.at, count)) {
        parents.at[0] = dof;
        count = 1;
    }
    parents.weight = 1.0 / count;
    while (count > 0 && parents.at[count - 1] >= numbering->unknowns)
        count--;
    parents.count = count;
    return parents;
}

static Status interpolate(Context *context, const Numbering *numbering, const Host *hosts,
                          Sparse **interpolation)
{
    Index n = numbering->unknowns;
    AUTO Index *coarse = NULL; /* [n + 1]: how many coarse unknowns come before each */
    OWNED(Sparse) P = NULL;
    ALLOC(context, coarse, (Offset)n + 1);
    TRY(sparse_create(context, n, 0, 0, &P));
#pragma omp parallel for if (numbering->parts > 1)
    for (Index dof = 0; dof < n; dof++) {
        Parents parents = interpolation_of(numbering, hosts, dof);
        P->start[dof + 1] = parents.count;
        coarse[dof + 1] = parents.weight == 1;
    }
    for (Index dof = 0; dof < n; dof++) {
        P->start[dof + 1] += P->start[dof];
        coarse[dof + 1] += coarse[dof];
    }
    P->columns = coarse[n];
    RESIZE(context, P->column, P->start[n]);
    RESIZE(context, P->value, P->start[n]);
#pragma omp parallel for if (numbering->parts > 1)
    for (Index dof = 0; dof < n; dof++) {
        Parents parents = interpolation_of(numbering, hosts, dof);
        for (int i = 0; i < parents.count; i++) {
            P->column[P->start[dof] + i] = coarse[parents.at[i]];
            P->value[P->start[dof] + i] = parents.weight;
        }
    }
    *interpolation = TAKE(P);
    return STATUS_OK;
}

Status interpolate_from_vertices(Context *context, const Numbering *numbering,
                                 Domain *const *domains, int count, Sparse **interpolation)
{
    AUTO Host *hosts = NULL;
    for (int d = 0; d < count; d++)
        for (int k = 0; k < domains[d]->patch_count; k++) {
            if (!is_quadratic_body(&domains[d]->patches[k]))
                continue;
            if (!hosts)
                ALLOC(context, hosts, numbering->count);
            find_hosts(numbering, &domains[d]->patches[k], hosts);
        }
    *interpolation = NULL;
    return hosts ? interpolate(context, numbering, hosts, interpolation) : STATUS_OK;
}
