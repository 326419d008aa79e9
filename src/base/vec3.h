/* Points and vectors of space. */
#pragma once

#include <math.h>

typedef struct {
    double x, y, z;
} Vec3;

static inline double vec3_at(Vec3 a, int axis)
{
    return axis == 0 ? a.x : axis == 1 ? a.y : a.z;
}

static inline Vec3 vec3_add(Vec3 a, Vec3 b)
{
    return (Vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Vec3 vec3_sub(Vec3 a, Vec3 b)
{
    return (Vec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline Vec3 vec3_scale(double s, Vec3 a)
{
    return (Vec3){s * a.x, s * a.y, s * a.z};
}

/* a + s b */
static inline Vec3 vec3_step(Vec3 a, double s, Vec3 b)
{
    return vec3_add(a, vec3_scale(s, b));
}

static inline double vec3_dot(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec3 vec3_cross(Vec3 a, Vec3 b)
{
    return (Vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double vec3_norm(Vec3 a)
{
    return sqrt(vec3_dot(a, a));
}

static inline double vec3_distance(Vec3 a, Vec3 b)
{
    return vec3_norm(vec3_sub(a, b));
}

/* The columns of Rz(alpha) Ry(beta) Rx(gamma), from nautical angles in degrees. */
static inline void nautical_axes(const double degrees[3], Vec3 axes[3])
{
    double c[3], s[3];
    for (int i = 0; i < 3; i++) {
        c[i] = cos(degrees[i] * M_PI / 180);
        s[i] = sin(degrees[i] * M_PI / 180);
    }
    axes[0] = (Vec3){c[0] * c[1], s[0] * c[1], -s[1]};
    axes[1] =
        (Vec3){c[0] * s[1] * s[2] - s[0] * c[2], s[0] * s[1] * s[2] + c[0] * c[2], c[1] * s[2]};
    axes[2] = vec3_cross(axes[0], axes[1]);
}
