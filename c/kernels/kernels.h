/* The tuned loops, compiled once per instruction set. Each BlockTask takes a Mechanics or a
 * Diffusion as its context. */
#pragma once

#include "model/tissue.h"

typedef struct {
    const char *name;
    int lanes;

    /* After find_contacts, lists the cells that touch cell i; at most MAX_CONTACTS. */
    int (*partners)(const void *mechanics, int i, int32_t *list);
    BlockTask *find_contacts; /* max: 1 + index of a cell with too many contacts */
    BlockTask *assemble;      /* sums: r . M^-1 r and F . M^-1 F, M being the diagonal blocks */
    BlockTask *multiply;      /* sum: p . A p */
    BlockTask *descend;       /* sum: r . M^-1 r */
    BlockTask *top_speed;     /* max: squared speed */
    BlockTask *move;

    BlockTask *deposit, *describe; /* these two take a Deposit and a Fields */
    BlockTask *field_fix;
    BlockTask *field_conductances;
    BlockTask *field_residual; /* sum: flux into the air */
    BlockTask *field_factor;
    BlockTask *field_direction;
    BlockTask *field_multiply; /* sum: p . A p */
    BlockTask *field_descend;  /* sum: r . M^-1 r; max: largest element of M^-1 r */
} Kernels;

/* The kernels of that name (avx512, avx2, portable), or the fastest for NULL. Returns NULL if this
 * processor cannot run them. */
const Kernels *kernels_select(const char *name);
