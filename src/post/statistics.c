#include "post/statistics.h"

/* Few values are extremes, so one test passes over the others. */
ALWAYS_INLINE void include(Statistics *all, Extreme site)
{
    double size = fabs(site.value);
    bool first = all->count++ == 0;
    all->sum += site.value;
    all->absolute_sum += size;
    if (__builtin_expect(!first & (site.value >= all->least.value) &
                             (site.value <= all->greatest.value) &
                             (size >= all->least_absolute.value),
                         true))
        return;
    if (first || site.value < all->least.value)
        all->least = site;
    if (first || site.value > all->greatest.value)
        all->greatest = site;

    site.value = size;
    if (first || size < all->least_absolute.value)
        all->least_absolute = site;
    if (first || size > all->greatest_absolute.value)
        all->greatest_absolute = site;
}

Statistics field_statistics(const Field *field, int component, const IndexList *owners)
{
    Statistics all = {0};
    const Field local = *field; /* a copy stays in registers */
    for (Index i = 0, count = field_owner_count(field, owners); i < count; i++) {
        Index owner = owners ? owners->items[i] : i;
        for (int point = 0, points = field_points(&local, owner); point < points; point++) {
            double value = field_at(&local, owner, point)[component];
            if (!isnan(value))
                include(&all, (Extreme){value, owner, point});
        }
    }
    return all;
}
