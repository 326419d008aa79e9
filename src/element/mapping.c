#include "element/mapping.h"

#include "element/shape.h"

/* Completes the tangents to a basis of space with unit vectors, so that one inversion serves every
 * dimension. */
static void complete_basis(int dimension, Mapping *mapping, Vec3 basis[3])
{
    const Vec3 *t = mapping->tangent;
    memcpy(basis, t, 3 * sizeof *t);
    if (dimension == 3) {
        mapping->jacobian = vec3_dot(vec3_cross(t[0], t[1]), t[2]);
        return;
    }
    Vec3 normal = dimension == 2 ? vec3_cross(t[0], t[1]) : (Vec3){t[0].y, -t[0].x, 0};
    double length = vec3_norm(normal);
    mapping->jacobian = dimension == 2 ? length : vec3_norm(t[0]);
    if (length > 0)
        mapping->normal = basis[2] = vec3_scale(1 / length, normal);
}

void map_nodes(CellType type, const Vec3 *positions, Vec3 xi, Mapping *mapping)
{
    const CellShape *shape = &CELL_SHAPES[type];
    Vec3 dN[MAX_CELL_NODES], *tangent = mapping->tangent, *dual = mapping->dual, basis[3];
    shape_evaluate(type, xi, mapping->N, dN);
    mapping->position = mapping->normal = (Vec3){0};
    for (int a = 0; a < 3; a++)
        tangent[a] = dual[a] = (Vec3){0};
    for (int i = 0; i < shape->nodes; i++) {
        mapping->position = vec3_step(mapping->position, mapping->N[i], positions[i]);
        Vec3 arm = vec3_sub(positions[i], positions[0]); /* keeps digits far from the origin */
        for (int a = 0; a < shape->dimension; a++)
            tangent[a] = vec3_step(tangent[a], vec3_at(dN[i], a), arm);
    }
    complete_basis(shape->dimension, mapping, basis);
    double jacobian = mapping->jacobian;
    for (int a = 0; jacobian != 0 && a < shape->dimension; a++)
        dual[a] =
            shape->dimension == 1
                ? vec3_scale(1 / (jacobian * jacobian), tangent[0])
                : vec3_scale(1 / jacobian, vec3_cross(basis[(a + 1) % 3], basis[(a + 2) % 3]));
    for (int i = 0; i < shape->nodes; i++)
        mapping->gradient[i] =
            vec3_step(vec3_step(vec3_scale(dN[i].x, dual[0]), dN[i].y, dual[1]), dN[i].z, dual[2]);
}

void map_point(const Mesh *mesh, Index cell, Vec3 xi, Mapping *mapping)
{
    Vec3 positions[MAX_CELL_NODES] = {0};
    const Index *nodes = mesh_cell_nodes(mesh, cell);
    for (int i = 0; i < mesh_cell_shape(mesh, cell)->nodes; i++)
        positions[i] = mesh->position[nodes[i]];
    map_nodes(mesh->cell_type[cell], positions, xi, mapping);
}
