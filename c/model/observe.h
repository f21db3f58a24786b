/* What is measured along a run. */
#pragma once

#include "model/sim.h"

/* X(name, unit, meaning). Each is a series in the run file; NAN marks "not defined". */
// clang-format off
#define SERIES(X) \
    X(time, "day", "time") \
    X(n_total, "1", "all cells") \
    X(n_viable, "1", "living cells") \
    X(n_m, "1", "cells in M") \
    X(n_g1, "1", "cells in G1") \
    X(n_g0, "1", "cells in G0") \
    X(n_sg2, "1", "cells in S/G2, resting melanocytes included") \
    X(n_cornified, "1", "cornified cells") \
    X(n_necrotic, "1", "necrotic cells") \
    X(n_stem, "1", "living stem cells") \
    X(n_stem_detached, "1", "living stem cells that do not touch the membrane") \
    X(n_melanocyte, "1", "melanocytes: resting, malignant and necrotic") \
    X(n_melanocyte_necrotic, "1", "necrotic melanocytes") \
    X(n_melanoma, "1", "living malignant melanocytes") \
    X(total_divisions, "1", "divisions since the start") \
    X(total_stem_divisions, "1", "stem cell divisions since the start") \
    X(total_cornified, "1", "cells cornified since the start") \
    X(total_reserve_cornified, "1", "those of them that were in their last G0 at a stripping") \
    X(total_shed, "1", "cells shed since the start") \
    X(total_stripped, "1", "cells stripped since the start") \
    X(thickness, "um", "mean over columns of the highest cell top above the membrane") \
    X(thickness_viable, "um", "part of the thickness taken by uncornified cells, by volume") \
    X(thickness_cornified, "um", "part of the thickness taken by cornified cells, by volume") \
    X(roughness, "um", "standard deviation over columns of the highest cell top") \
    X(hole_fraction, "1", "share of columns whose highest cell is alive") \
    X(lowest_centre, "um", "least distance of a cell centre above the membrane") \
    X(proliferating_fraction, "1", "share of living cells that are cycling") \
    X(transit_time, "day", "stem cell division to shedding, mean since the last sample") \
    X(maturation_time, "day", "stem cell division to cornification, mean since the last sample") \
    X(water_loss, "g m-2 h-1", "transepidermal water loss, taking 100 percent as 1 g/cm3") \
    X(water_viable, "percent", "mean water at living cells") \
    X(water_cornified, "percent", "mean water at cornified cells") \
    X(melanoma_height, "um", "standard deviation of z over melanoma cells") \
    X(melanoma_width, "um", "standard deviation of x and y over melanoma cells")
// clang-format on

typedef struct {
#define X(name, ...) double name;
    SERIES(X)
#undef X
} Sample;

Sample observe(const Sim *sim);

/* The surface as seen in square columns about 20 um wide. */
typedef struct {
    float top, volume, cornified_volume;
    bool living_top;
} Column;

typedef struct {
    int side;
    float width;
    Column *columns; /* the caller frees this */
} Skyline;

Skyline observe_skyline(const Sim *sim);
Column *skyline_column(const Skyline *skyline, const Cell *cell);
