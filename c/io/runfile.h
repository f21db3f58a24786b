/* Run files and checkpoints, as NetCDF. A checkpoint is a run file that also holds the state.
 * docs/format.md gives the layout. */
#pragma once

#include "io/file.h"
#include "model/history.h"

typedef struct {
    Params params;
    History history;
    int format_version, model_version;
    bool has_state;
    Snapshot state;
    Tally tally;
} Run;

Status run_save(const Run *run, const char *path, Error *error);

/* These leave a Run that needs run_free, whether or not they succeed. */
Status run_decode(Run *run, Bytes bytes, Error *error);
Status run_load(Run *run, const char *path, Error *error);
void run_free(Run *run);

/* Nodes along x and y. */
static inline int run_side(const Run *run) {
    return params_intervals(&run->params) + 1;
}

static inline double run_spacing(const Run *run) {
    return run->params.width / params_intervals(&run->params);
}
