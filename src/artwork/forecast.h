/* How much a stage will draw, so that too much is refused before any memory goes on it. */
#ifndef FL_ARTWORK_FORECAST_H
#define FL_ARTWORK_FORECAST_H

#include "artwork/stage.h"

/* Spends an estimate of its segments. Give it a count of its own, since drawing spends the true number. */
bool fl_forecast_stage(const fl_workshop *shop, const fl_stage *stage);

#endif
