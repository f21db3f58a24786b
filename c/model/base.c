#include "model/base.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>

void error_set(Error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->text, sizeof error->text, format, arguments);
    va_end(arguments);
}

void error_prefix(Error *error, const char *format, ...) {
    const Error cause = *error;
    char place[sizeof error->text / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    error_set(error, "%s: %s", place, cause.text);
}

void *or_out_of_memory(void *pointer) {
    if (!pointer) {
        fputs("epidermis: out of memory; raise the memory limit, or use a smaller "
              "domain.width_um, a coarser grid.spacing_um or fewer snapshots\n",
              stderr);
        _Exit(FAILED);
    }
    return pointer;
}

void *allocate(size_t count, size_t size) {
    enum { LINE = 64, HUGE_PAGE = 2 << 20 };
    /* Large arrays ask for huge pages, which spare a large tissue many address translations. */
    const size_t unit = count * size >= (size_t)2 * HUGE_PAGE ? HUGE_PAGE : LINE;
    const size_t bytes = (count * size / LINE + 1) * LINE;
    void *memory = or_out_of_memory(aligned_alloc(unit, (bytes + unit - 1) / unit * unit));
#ifdef MADV_HUGEPAGE
    if (unit == HUGE_PAGE)
        madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return memset(memory, 0, bytes);
}

void *duplicate(const void *items, size_t count, size_t size) {
    void *copy = allocate(count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

void *reserve(void *items, size_t *capacity, size_t count, size_t size) {
    if (items && count <= *capacity)
        return items;
    const size_t larger = count + count / 8 + 4;
    void *moved = allocate(larger, size);
    if (items)
        memcpy(moved, items, *capacity * size);
    free(items);
    *capacity = larger;
    return moved;
}

Partial for_blocks(int threads, int blocks, BlockTask *task, void *context) {
    Partial *parts = NULL;
    if (threads > 1 && blocks > 1) {
        parts = allocate((size_t)blocks, sizeof *parts);
#pragma omp parallel for num_threads(threads) schedule(static)
        for (int block = 0; block < blocks; block++)
            parts[block] = task(context, block);
    }
    Partial total = {0};
    for (int block = 0; block < blocks; block++) {
        const Partial part = parts ? parts[block] : task(context, block);
        total.sum += part.sum;
        total.second_sum += part.second_sum;
        total.max = MAX(total.max, part.max);
    }
    free(parts);
    return total;
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
