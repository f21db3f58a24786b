#pragma once

/* Four words that the kernels fetch from a neighbour with one load. */
typedef struct {
    _Alignas(16) float a;
    float b, c, d;
} Quad;

typedef struct {
    _Alignas(32) Quad low;
    Quad high;
} Octet;
