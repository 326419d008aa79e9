#include "post/statistics.h"

static void include(Statistics *all, Extreme site)
{
    bool first = all->count++ == 0;
    all->sum += site.value;
    if (first || site.value < all->least.value)
        all->least = site;
    if (first || site.value > all->greatest.value)
        all->greatest = site;

    site.value = fabs(site.value);
    all->absolute_sum += site.value;
    if (first || site.value < all->least_absolute.value)
        all->least_absolute = site;
    if (first || site.value > all->greatest_absolute.value)
        all->greatest_absolute = site;
}

Statistics field_statistics(const Field *field, int component, const IndexList *owners)
{
    Statistics all = {0};
    for (Index i = 0, count = field_owner_count(field, owners); i < count; i++) {
        Index owner = owners ? owners->items[i] : i;
        for (int point = 0; point < field_points(field, owner); point++) {
            double value = field_at(field, owner, point)[component];
            if (!isnan(value))
                include(&all, (Extreme){value, owner, point});
        }
    }
    return all;
}
