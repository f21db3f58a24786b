/* Who touches whom, by how much, and how compressed that leaves each cell. */
#pragma once

#include "kernels/slices.h"
#include "kernels/walls.h"

/* The lists have room to spare, so that their length need not be checked at every append. */
enum { LIST_LENGTH = 2 * MAX_CONTACTS + 16 };

typedef struct {
    int32_t count[LANES];
    _Alignas(Quad) int32_t cell[LANES][LIST_LENGTH];
} Lists;

/* One bit for each of the 16 cells from j on that overlaps the sphere. */
INLINE unsigned overlaps(const float *from, ptrdiff_t stride, vquad sphere) {
    unsigned bits = 0;
    for (int lane = 0; lane < 16; lane += LANES, from += LANES) {
        const vvec gap = minus(xyz(sphere), (vvec){load(from), load(from + stride), load(from + 2 * stride)});
        const vfloat touching = sphere.d + load(from + 3 * stride);
        bits |= lanes_below(dot(gap, gap), touching * touching) << lane;
    }
    return bits;
}

/* Appends the cells that the slice at i would overlap at these positions, in the chosen lanes. */
static void search(const Tissue *t, int i, vvec at, unsigned lanes, Lists *lists) {
    const Bins bins = t->bins;
    const vfloat radius = load(t->radius + i), reach = radius + 0.5F * bins.reach;
    const vfloat zero = {0}, columns = splat((float)bins.columns);
    const vint left = to_int(vmin(vmax((at.x - reach) * bins.per_column, zero), columns));
    const vint right = to_int(vmin(vmax((at.x + reach) * bins.per_column + 1, zero), columns));
    const vint row = to_int(at.y * bins.per_row + (float)GUARD_ROWS) - 1;
    const vint layer = to_int(vmax((at.z - reach) * bins.per_layer, zero));
    const vint first_bin = (row * bins.layers + layer) * bins.columns + left, span = right - left;
    const ptrdiff_t stride = t->y - t->x, per_row = (ptrdiff_t)bins.layers * bins.columns;
    const float *coordinates = t->x;
    for (; lanes; lanes &= lanes - 1) {
        const int lane = __builtin_ctz(lanes), self = i + lane;
        const vquad sphere = {splat(at.x[lane]), splat(at.y[lane]), splat(at.z[lane]), splat(radius[lane])};
        int32_t *const first = lists->cell[lane], *list = first + lists->count[lane];
#pragma GCC unroll 6
        for (int run = 0; run < 6; run++) {
            const int32_t *start = bins.start + first_bin[lane] + run / 2 * per_row + (run % 2 ? bins.columns : 0);
            for (int j = start[0], end = start[span[lane]];; j += 16) {
                unsigned bits = overlaps(coordinates + j, stride, sphere);
                if (run / 2 == 1)
                    bits &= ~(1U << MIN((unsigned)(self - j), 16));
                if (__builtin_expect(end - j <= 16, true)) {
                    list = append_set(list, j, bits & ((1U << (end - j)) - 1));
                    break;
                }
                list = MIN(append_set(list, j, bits), first + MAX_CONTACTS + 1);
            }
        }
        lists->count[lane] = (int32_t)MIN(list - first, MAX_CONTACTS + 1);
    }
}

INLINE vfloat image_shift(vfloat x, float width, float reach) {
    return only_if(x < reach, splat(width)) - only_if(x > width - reach, splat(width));
}

INLINE void list_neighbours(const Tissue *t, const Params *p, int i, Lists *lists) {
    const vvec at = {load(t->x + i), load(t->y + i), load(t->z + i)};
    const unsigned real = (1U << MIN(LANES, t->count - i)) - 1;
    memset(lists->count, 0, sizeof lists->count);
    search(t, i, at, real, lists);
    if (p->side_walls != WALLS_PERIODIC)
        return;
    const vfloat dx = image_shift(at.x, (float)p->width, (float)(2 * p->radius));
    const vfloat dy = image_shift(at.y, (float)p->width, (float)(2 * p->radius));
    const unsigned near_x = real & lanes_below(splat(0), vabs(dx));
    const unsigned near_y = real & lanes_below(splat(0), vabs(dy));
    search(t, i, (vvec){at.x + dx, at.y, at.z}, near_x, lists);
    search(t, i, (vvec){at.x, at.y + dy, at.z}, near_y, lists);
    search(t, i, (vvec){at.x + dx, at.y + dy, at.z}, near_x & near_y, lists);
}

static int neighbours(const Tissue *t, const Params *p, int i, int32_t *list) {
    Lists lists;
    list_neighbours(t, p, i - i % LANES, &lists);
    memcpy(list, lists.cell[i % LANES], (size_t)lists.count[i % LANES] * sizeof *list);
    return lists.count[i % LANES];
}

static int keep_edges(const Graph *graph, int i, int32_t *list, int count) {
    int kept = 0;
    for (int k = 0; k < count; k++)
        if (graph_has_edge(graph, i, list[k]))
            list[kept++] = list[k];
    return kept;
}

/* What the planes of contact cut from a sphere, over pi. */
typedef struct {
    vfloat volume, area;
} Caps;

INLINE void add_cap(Caps *caps, vfloat radius, vfloat height) {
    height = vmin(vmax(height, splat(0)), 2 * radius);
    caps->volume += height * height * (radius - height * (1.0F / 3));
    caps->area += height * (2 * radius - height);
}

/* Fills in the normals and overlaps of a slice, and leaves its cells' material for assemble. */
INLINE void measure_slice(const Mechanics *m, int i, Row *rows, int width) {
    const Params *p = m->params;
    const Tissue *t = m->tissue;
    const vvec at = {load(t->x + i), load(t->y + i), load(t->z + i)};
    const vfloat radius = load(t->radius + i);
    const vuint self = (vuint)(lane_numbers() + i) * sizeof(Quad);
    const bool periodic = p->side_walls == WALLS_PERIODIC;
    Caps caps = {{0}, {0}};
    for (Row *row = rows; row < rows + width; row++) {
        const vquad other = gather_quads(t->spheres, row->other);
        const vuint offsets = *(const vuint *)row->other;
        vvec gap = minus(xyz(other), at);
        if (periodic) {
            gap.x = nearest_image(gap.x, (float)p->width);
            gap.y = nearest_image(gap.y, (float)p->width);
        }
        /* Coincident centres part along x, in opposite senses. */
        gap.x = choose(dot(gap, gap) < 1e-8F, choose(offsets > self, splat(1e-4F), splat(-1e-4F)), gap.x);
        const vfloat distance = vsqrt(dot(gap, gap)), inverse = 1 / distance;
        const vfloat overlap = only_if(offsets != self, vmax(radius + other.d - distance, splat(0)));
        row->normal = scaled(inverse, gap);
        row->weight = overlap;
        add_cap(&caps, radius, overlap * (other.d - 0.5F * overlap) * inverse);
    }
    add_cap(&caps, radius, radius - membrane_from(p, at).distance);
    for (int axis = 0; axis < 2 && !periodic; axis++)
        add_cap(&caps, radius, radius - side_wall_from(p, at, axis).distance);

    const vfloat receptors = load_quads(&t->cells[i].flow_x, sizeof(Cell)).d;
    const vfloat bulk = (float)(p->modulus / (3 * (1 - 2 * p->poisson))) * receptors * receptors;
    const vfloat per_volume = 0.75F / (radius * radius * radius);
    const vfloat pressure = bulk * vmin(caps.volume * per_volume, splat(1));
    /* Each cap deepens by half the overlap. Counting all of a cell's caps in every one of its
     * contacts bounds the stiffness against compression from all sides at once. */
    const vfloat pressure_slope = 0.25F * bulk * caps.area * per_volume;
    store_quads(m->material + i, sizeof(Quad), (vquad){radius, receptors, pressure, pressure_slope});
}

/* Turns the lists of a slice into rows. */
INLINE void fill_rows(const Lists *lists, int i, Row *rows, int width) {
    vint count;
    memcpy(&count, lists->count, sizeof count);
    for (int k = 0; k < width; k += 4) {
        const vquad next = load_quads(&lists->cell[0][k], sizeof lists->cell[0]);
        const vfloat listed[] = {next.a, next.b, next.c, next.d}, self = (vfloat)(lane_numbers() + i);
        for (int n = 0; n < 4; n++)
            *(vuint *)rows[k + n].other = (vuint)choose(count > k + n, listed[n], self) * sizeof(Quad);
    }
}

static Partial find_contacts(void *context, int block) {
    const Mechanics *m = context;
    ContactBlock *contacts = &m->blocks[block];
    size_t used = 0;
    FOR_SLICES(i, m, block) {
        Lists lists;
        list_neighbours(m->tissue, m->params, i, &lists);
        int width = 0;
        for (int lane = 0; m->edges.start && lane < MIN(LANES, end - i); lane++)
            if (lists.count[lane] <= MAX_CONTACTS)
                lists.count[lane] = keep_edges(&m->edges, i + lane, lists.cell[lane], lists.count[lane]);
        for (int lane = 0; lane < LANES; lane++)
            width = MAX(width, lists.count[lane]);
        for (int lane = 0; width > MAX_CONTACTS && lane < LANES; lane++)
            if (lists.count[lane] > MAX_CONTACTS)
                return (Partial){.max = i + lane + 1};

        const size_t room = used + (size_t)width + 4; /* fill_rows writes four at a time */
        if (room > contacts->capacity)
            contacts->rows = reserve(contacts->rows, &contacts->capacity, room, sizeof(Row));
        Row *rows = (Row *)contacts->rows + used;
        fill_rows(&lists, i, rows, width);
        measure_slice(m, i, rows, width);
        contacts->widths[i % BLOCK_CELLS / LANES] = (uint16_t)width;
        used += (size_t)width;
    }
    return (Partial){0};
}
