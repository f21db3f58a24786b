/* From positions to velocities: (A + dt K) v = F + noise, with K = 0 in the explicit scheme. */
#pragma once

#include "kernels/kernels.h"
#include "model/delaunay.h"

typedef struct {
    void *rows; /* laid out by kernels/slices.h */
    size_t capacity;
    uint16_t widths[BLOCK_CELLS / 4];
} ContactBlock;

/* Scratch space. Nothing in it outlives a step. */
typedef struct {
    const Params *params;
    const Kernels *kernels;
    Tissue *tissue;
    Triangulate *triangulate;
    int threads;

    double dt;
    uint32_t seed, step, substep;

    Graph edges;
    ContactBlock *blocks;
    size_t block_capacity, capacity;
    Quad *material, *flow, *guess;
    float *inverse, *residual, *direction, *product, *velocity;
    double force_norm, residual_norm; /* squared, and weighted by the preconditioner */
    int iteration;
    float alpha, beta;
    int64_t iterations; /* over all solves, for the benchmark */
} Mechanics;

Status mechanics_find_contacts(Mechanics *m, Error *error);

/* This uses up the contacts: another solve has to find them again. */
void mechanics_assemble(Mechanics *m);
Status mechanics_solve(Mechanics *m, Error *error);

double mechanics_top_speed(Mechanics *m);
void mechanics_move(Mechanics *m);
void mechanics_free(Mechanics *m);
