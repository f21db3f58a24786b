/* Storage of the friction system. A slice is LANES consecutive cells; its k-th Row holds the k-th
 * contact of each (sliced ELLPACK). A cell with fewer contacts is paired with itself at zero
 * overlap, which adds exact zeros. Each contact is stored from both sides, so no task writes to the
 * cells of another. */
#pragma once

#include "kernels/lanes.h"
#include "model/mechanics.h"

/* find_contacts leaves the unit normal and the overlap. assemble replaces them by the matrix block
 * a I + b n n^T, packed as sqrt|b| n and a, with the sign of b on a. */
typedef struct {
    uint32_t other[LANES]; /* offsets in bytes into an array of quads */
    vvec normal;
    vfloat weight;
} Row;

typedef struct {
    vfloat xx, xy, xz, yy, yz, zz;
} Symmetric;

INLINE vvec times(const Symmetric *m, vvec v) {
    return (vvec){m->xx * v.x + m->xy * v.y + m->xz * v.z, m->xy * v.x + m->yy * v.y + m->yz * v.z,
                  m->xz * v.x + m->yz * v.y + m->zz * v.z};
}

/* The vectors of the solver, as one vvec or Symmetric per slice. */
#define SLICES(type, array, first_cell) ((type *)(array) + (first_cell) / LANES)

/* Each use declares the variable that it is given. */
// NOLINTBEGIN(bugprone-macro-parentheses)
#define FOR_SLICES(i, m, block) \
    for (int i = (block)*BLOCK_CELLS, end = tissue_block_end((m)->tissue, block); i < end; i += LANES)
// NOLINTEND(bugprone-macro-parentheses)
