/* The mutable half of a simulation, and its step. */
#pragma once

#include "model/fields.h"
#include "model/mechanics.h"

/* X(name, unit, meaning). With the cells and the two fields, this is the whole state. */
// clang-format off
#define TALLIES(X) \
    X(step, "1", "steps made") \
    X(seed, "1", "seed in force") \
    X(next_id, "1", "identity of the next cell") \
    X(divisions, "1", "divisions so far") \
    X(stem_divisions, "1", "stem cell divisions so far") \
    X(cornifications, "1", "cells cornified so far") \
    X(reserve_cornifications, "1", "those of them that were in their last G0 at a stripping") \
    X(shed, "1", "cells shed so far") \
    X(stripped, "1", "cells stripped so far") \
    X(melanoma_arisen, "1", "melanoma cells placed or transformed so far") \
    X(transits, "1", "corneocytes shed since the last sample") \
    X(transit_days, "day", "sum of their times since the stem cell division") \
    X(maturations, "1", "cells cornified since the last sample") \
    X(maturation_days, "day", "sum of their times since the stem cell division") \
    X(water_loss, "g m-2 h-1", "water loss in the last step")
// clang-format on

typedef struct {
#define X(name, ...) double name;
    TALLIES(X)
#undef X
} Tally;

enum {
    STAGE_CONTACTS,
    STAGE_FORCES,
    STAGE_FRICTION,
    STAGE_FIELDS,
    STAGE_CYCLE,
    STAGE_SORT,
    STAGE_COUNT
};
#define STAGE_NAMES \
    { "contacts", "forces", "friction", "fields", "cycle", "sort" }

/* How to compute. No result depends on it. */
typedef struct {
    const Kernels *kernels;
    Triangulate *triangulate; /* may be null unless the adjacency is Delaunay's */
    int threads;
} Engine;

typedef struct {
    const Params *params;
    Engine engine;
    Tally tally;
    Tissue tissue;
    Fields fields;
    Mechanics mechanics;
    double clock, seconds[STAGE_COUNT]; /* wall time, for the sidecar and the benchmark */
} Sim;

/* An empty box at time zero. The parameters must outlive it. */
Sim *sim_create(const Params *p, Engine engine);
void sim_free(Sim *sim);

/* To be called after cells are added, removed or moved by hand. */
Status sim_sort(Sim *sim, Error *error);

/* Advances by solver.step_s. */
Status sim_step(Sim *sim, Error *error);

static inline double sim_day(const Sim *sim) {
    return params_day_of(sim->params, (int64_t)sim->tally.step);
}

/* Passes the status on, and puts the day before the message of a failure. */
static inline Status sim_dated(const Sim *sim, Status status, Error *error) {
    if (status != OK)
        error_prefix(error, "on day %.4f", sim_day(sim));
    return status;
}
