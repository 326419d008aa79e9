/* The loads and the stored heat at the places where the error indicator needs them. */
#pragma once

#include "post/indicator.h"

enum { BODY_SOURCE, BODY_STORAGE, BODY_COMPONENTS };

/* Power received, and the part of it that does not depend on the temperature. */
enum { SKIN_FLUX, SKIN_FLUX_NORM, SKIN_EXCHANGE, SKIN_EXCHANGE_NORM, SKIN_COMPONENTS };

/* `body` is AT_POINTS and `skin` AT_CELL_NODES. They are left without a value where no term acts.
 */
MUST_CHECK Status residual_loads(Context *context, const ResidualData *data, Field *body,
                                 Field *skin);
