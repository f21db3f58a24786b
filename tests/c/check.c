#include "check.h"

#include <stdio.h>
#include <string.h>

const char *const KERNEL_NAMES[3] = {"portable", "avx2", "avx512"};

static Test *tests;

void test_register(Test *test) {
    test->next = tests;
    tests = test;
}

void check_failed(const char *file, int line, const char *what, double got, double wanted) {
    fprintf(stderr, "%s:%d: %s is %.10g, not %.10g\n", file, line, what, got, wanted);
    _Exit(1);
}

static void require(Status status, const Error *error) {
    if (status != OK)
        check_failed(__FILE__, __LINE__, error->text, status, OK);
}

Sim *start(Params *p, InitialCell *cells, int count) {
    p->cells = cells;
    p->cell_count = count;
    Sim *sim = sim_create(p, (Engine){kernels_select(NULL), delaunay_graph, 1});
    Error error;
    require(initial_populate(sim, &error), &error);
    return sim;
}

void run_steps(Sim *sim, int steps) {
    Error error;
    for (int i = 0; i < steps; i++)
        require(sim_step(sim, &error), &error);
}

double draw(uint64_t *state, double low, double high) {
    *state = *state * 6364136223846793005ULL + 1442695040888963407ULL;
    return low + (high - low) * (double)(*state >> 11) * 0x1p-53;
}

InitialCell *strew(const Params *p, int count, double height, uint64_t seed) {
    InitialCell *cells = allocate((size_t)count, sizeof *cells);
    for (InitialCell *cell = cells; cell < cells + count; cell++) {
        *cell = (InitialCell){.type = MELANOCYTE, .phase = PHASE_SG2};
        cell->x = (float)draw(&seed, 1, p->width - 1);
        cell->y = (float)draw(&seed, 1, p->width - 1);
        cell->z = (float)draw(&seed, 1, height);
        cell->radius = (float)draw(&seed, 0.79 * p->radius, p->radius);
    }
    return cells;
}

int main(int count, char **words) {
    for (const Test *test = tests; test; test = test->next) {
        if (count == 1) {
            puts(test->name);
        } else if (strcmp(words[1], test->name) == 0) {
            test->run();
            return 0;
        }
    }
    return count == 1 ? 0 : 2;
}
