#include "mesh/motion.h"

Status mesh_transform(Context *context, Mesh *mesh, const Motion *motion)
{
    for (Index node = 0; node < mesh->node_count; node++)
        if (!isfinite(vec3_norm(motion_apply(motion, mesh->position[node]))))
            return BAD_INPUT(context, "node %s would move beyond the range of numbers",
                             mesh_name(mesh, NODES, node).text);
    for (Index node = 0; node < mesh->node_count; node++)
        mesh->position[node] = motion_apply(motion, mesh->position[node]);
    return mesh_finish(context, mesh);
}
