/* One implicit step of du/dt = div(D grad u) - uptake, with u fixed in the dermis and the air. */
#pragma once

#include "kernels/kernels.h"
#include "model/grid.h"

typedef struct {
    const Params *params;
    const Kernels *kernels;
    const Grid *grid;
    int threads;

    /* The problem. The uptake is per node, not per volume, and may be null. */
    const char *name;
    float *value;
    const float *diffusivity, *uptake;
    float boundary, per_dt;
    bool harmonic;

    /* Scratch space. */
    float *conductance[3], *pivot, *residual, *guess, *direction, *product;
    float alpha, beta;
    int64_t iterations; /* over all solves, for the benchmark */
} Diffusion;

Status diffusion_step(Diffusion *d, Error *error);

/* The flux into the air after the step just made, in units of u um^3/s. */
double diffusion_loss(Diffusion *d);
