/* The items are sorted so that each branch holds a range of them, which its two children halve.
 * Branch b has the children 2b and 2b + 1, so the tree needs no pointers. */
#include "geometry/tree.h"

#include "base/names.h"

enum { LEAF_SIZE = 4, ROOT = 1 };

typedef struct {
    Box box;
    Index item;
} Entry;

struct Tree {
    Index count;
    Entry *entries; /* [count] */
    Box *bounds;    /* by branch */
};

typedef struct {
    Offset number;
    Index first, end;
} Branch;

static Branch child(Branch branch, int which)
{
    Index middle = branch.first + (branch.end - branch.first) / 2;
    return which == 0 ? (Branch){2 * branch.number, branch.first, middle}
                      : (Branch){2 * branch.number + 1, middle, branch.end};
}

static Vec3 twice_centre(const Entry *entry)
{
    return vec3_add(entry->box.low, entry->box.high);
}

/* Quickselect: afterwards no entry before `middle` lies beyond one from `middle` on. */
static void partition(Entry *entries, Index first, Index last, Index middle, int axis)
{
    while (first < last) {
        uint64_t draw = hash_mix((uint64_t)first << 32 | (uint64_t)last) % (uint64_t)(last - first);
        double pivot = vec3_at(twice_centre(&entries[first + (Index)draw]), axis);
        Index low = first, high = last;
        while (low <= high) {
            while (vec3_at(twice_centre(&entries[low]), axis) < pivot)
                low++;
            while (vec3_at(twice_centre(&entries[high]), axis) > pivot)
                high--;
            if (low > high)
                break;
            Entry kept = entries[low];
            entries[low++] = entries[high];
            entries[high--] = kept;
        }
        if (high < middle)
            first = low;
        if (middle < low)
            last = high;
    }
}

static void build(Tree *tree, Branch branch)
{
    Box bounds = EMPTY_BOX, centres = EMPTY_BOX;
    for (Index i = branch.first; i < branch.end; i++) {
        bounds = box_union(bounds, tree->entries[i].box);
        centres = box_add_point(centres, twice_centre(&tree->entries[i]));
    }
    tree->bounds[branch.number] = bounds;
    if (branch.end - branch.first <= LEAF_SIZE)
        return;
    Vec3 spread = vec3_sub(centres.high, centres.low);
    int axis = spread.x >= spread.y && spread.x >= spread.z ? 0 : spread.y >= spread.z ? 1 : 2;
    partition(tree->entries, branch.first, branch.end - 1, child(branch, 1).first, axis);
    build(tree, child(branch, 0));
    build(tree, child(branch, 1));
}

Status tree_create(Context *context, const Box *boxes, Index count, Tree **tree)
{
    Offset leaves = 1;
    while (leaves * LEAF_SIZE < count)
        leaves *= 2;
    OWNED(Tree) made = NULL;
    ALLOC(context, made, 1);
    ALLOC(context, made->entries, count);
    ALLOC(context, made->bounds, 2 * leaves);
    made->count = count;
    for (Index i = 0; i < count; i++)
        made->entries[i] = (Entry){boxes[i], i};
    build(made, (Branch){ROOT, 0, count});
    *tree = TAKE(made);
    return STATUS_OK;
}

void tree_free(Tree *tree)
{
    if (!tree)
        return;
    free(tree->entries);
    free(tree->bounds);
    free(tree);
}

typedef struct {
    const Tree *tree;
    Vec3 point;
    Beam beam;
    double radius;
    Visitor visit;
    void *search;
} Query;

static bool is_clear_of_beam(const Query *query, Box box)
{
    Vec3 arm = vec3_sub(vec3_scale(0.5, vec3_add(box.low, box.high)), query->point);
    return vec3_norm(vec3_cross(arm, query->beam.direction)) >
           query->beam.radius + box_diagonal(box) / 2;
}

static void descend(Query *query, Branch branch)
{
    const Tree *tree = query->tree;
    if (isfinite(query->beam.radius) && is_clear_of_beam(query, tree->bounds[branch.number]))
        return;
    if (branch.end - branch.first <= LEAF_SIZE) {
        for (Index i = branch.first; i < branch.end; i++)
            if (box_distance(tree->entries[i].box, query->point) <= query->radius)
                query->radius = query->visit(query->search, tree->entries[i].item, query->radius);
        return;
    }
    double distance[2];
    for (int which = 0; which < 2; which++)
        distance[which] = box_distance(tree->bounds[2 * branch.number + which], query->point);
    int nearer = distance[1] < distance[0];
    if (distance[nearer] <= query->radius)
        descend(query, child(branch, nearer));
    if (distance[!nearer] <= query->radius)
        descend(query, child(branch, !nearer));
}

double tree_search_beam(const Tree *tree, Vec3 point, Beam beam, double radius, Visitor visit,
                        void *search)
{
    Query query = {tree, point, beam, radius, visit, search};
    descend(&query, (Branch){ROOT, 0, tree->count});
    return query.radius;
}

double tree_search(const Tree *tree, Vec3 point, double radius, Visitor visit, void *search)
{
    return tree_search_beam(tree, point, (Beam){.radius = INFINITY}, radius, visit, search);
}
