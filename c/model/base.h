/* Errors, memory, limits and threads: what every other file builds on. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The values are the exit statuses of the programs. */
typedef enum { OK = 0, FAILED = 1, BAD_INPUT = 2 } Status;

typedef struct {
    char text[1024];
} Error;

__attribute__((format(printf, 2, 3))) void error_set(Error *error, const char *format, ...);

/* Puts "PLACE: " before the message. */
__attribute__((format(printf, 2, 3))) void error_prefix(Error *error, const char *format, ...);

#define FAIL(error, ...) (error_set(error, __VA_ARGS__), (Status)FAILED)
#define REFUSE(error, ...) (error_set(error, __VA_ARGS__), (Status)BAD_INPUT)
#define TRY(call) \
    do { \
        const Status tried = (call); \
        if (tried != OK) \
            return tried; \
    } while (0)

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(x, low, high) MIN(MAX(x, low), high)

#define PI 3.14159265358979323846
#define HOUR_S 3600.0
#define DAY_S 86400.0

/* docs/reproducibility.md lists these for users. */
enum {
    MAX_CELLS = 20000000,
    MAX_CONTACTS = 256,
    MAX_HEIGHT_UM = 4000,
    MAX_NODES = 50000000,
    MAX_BINS = 200000000,
    MAX_STEPS = 100000000,
    MAX_SAMPLES = 1000000,
    MAX_SNAPSHOTS = 10000,
    MAX_SNAPSHOT_VALUES = 200000000,
    MAX_EVENTS = 1000,
    MAX_THREADS = 256,
    MAX_TEXT_BYTES = 256 << 20,
};

/* Zeroed and aligned to a cache line. Ends the program with a message when memory runs out, which
 * is safe because files appear only by renaming. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);

/* Makes room for `count` items and keeps the old ones. */
__attribute__((returns_nonnull)) void *reserve(void *items, size_t *capacity, size_t count,
                                               size_t size);
__attribute__((returns_nonnull)) void *duplicate(const void *items, size_t count, size_t size);
__attribute__((returns_nonnull)) void *or_out_of_memory(void *pointer);

typedef struct {
    double sum, second_sum, max;
} Partial;

/* Runs task(context, 0 .. blocks - 1) on threads. The sums are added in block order, so the result
 * is the same for any number of threads. The maximum starts from zero. */
typedef Partial BlockTask(void *context, int block);
Partial for_blocks(int threads, int blocks, BlockTask *task, void *context);

static inline int blocks_of(int count, int size) {
    return (count + size - 1) / size;
}

double clock_seconds(void);
