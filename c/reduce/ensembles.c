#include "reduce/ensembles.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

double *column_values(const Table *runs, int first, int end, const char *metric) {
    double *values = allocate((size_t)(end - first), sizeof *values);
    for (int row = first; row < end; row++)
        values[row - first] = table_number(runs, row, metric);
    return values;
}

Summary column_summary(const Table *runs, int first, int end, const char *metric) {
    double *values = column_values(runs, first, end, metric);
    const Summary s = summarise(values, end - first);
    free(values);
    return s;
}

Estimate metric_estimate(const char *metric, Summary s) {
    return strcmp(metric, "persisted") == 0 ? estimate_share(s) : estimate_mean(s);
}

void print_estimate(Estimate estimate) {
    print_value(estimate.value);
    print_value(estimate.low);
    print_value(estimate.high);
}

/* The ratio is to the first point. */
void reduce_summary(char *const *arguments) {
    Table runs = table_read(arguments[0]);
    table_print_until(&runs, -1, "seed");
    puts("\tmetric\tn\tsd\tmean\tlow\thigh\tratio\tratio_low\tratio_high");
    for (int column = table_find(&runs, "run") + 1; column < runs.columns; column++) {
        const char *metric = runs.cells[column];
        const Summary first = column_summary(&runs, 0, table_point_end(&runs, 0), metric);
        for (int row = 0, end; row < runs.rows; row = end) {
            end = table_point_end(&runs, row);
            const Summary s = column_summary(&runs, row, end, metric);
            if (s.count == 0)
                continue;
            table_print_until(&runs, row, "seed");
            printf("\t%s\t%d", metric, s.count);
            print_value(s.sd);
            print_estimate(metric_estimate(metric, s));
            print_estimate(row ? estimate_ratio(s, first) : (Estimate){1, 1, 1});
            putchar('\n');
        }
    }
    table_free(&runs);
}

static const char *const RESPONSES[] = {"thickness", "thickness_cornified", "n_viable"};

typedef struct {
    const char *change;                          /* KEY=VALUE */
    double elasticity[COUNT(RESPONSES)], spread; /* of the logarithms of the values tried */
} Effect;

static int by_effect(const void *a, const void *b) {
    const Effect *left = a, *right = b;
    const double difference = fabs(right->elasticity[0]) - fabs(left->elasticity[0]);
    return difference > 0 ? 1 : difference < 0 ? -1 : strcmp(left->change, right->change);
}

/* Fits log response against log value, and adds the squared residuals to `scatter`. */
static Effect fit_effect(const Table *runs, int first, int end, double *scatter) {
    const size_t count = (size_t)(end - first);
    double *x = allocate(count, sizeof *x);
    for (int row = first; row < end; row++) {
        const char *sign = strchr(table_text(runs, row, "change"), '=');
        x[row - first] = sign ? log(strtod(sign + 1, NULL)) : NAN;
    }
    Effect effect = {.change = table_text(runs, first, "change"),
                     .spread = gsl_stats_tss(x, 1, count)};
    for (int i = 0; i < COUNT(RESPONSES); i++) {
        double *y = column_values(runs, first, end, RESPONSES[i]), unused, squares;
        for (size_t n = 0; n < count; n++)
            y[n] = log(y[n]);
        gsl_fit_linear(x, 1, y, 1, count, &unused, &effect.elasticity[i], &unused, &unused, &unused,
                       &squares);
        scatter[i] += squares;
        free(y);
    }
    free(x);
    return effect;
}

/* Each parameter has only a few runs, so the scatter is pooled over all of them. */
void reduce_sensitivity(char *const *arguments) {
    Table runs = table_read(arguments[0]);
    Effect *effects = allocate((size_t)runs.rows, sizeof *effects);
    double scatter[COUNT(RESPONSES)] = {0};
    int count = 0;
    for (int first = 0, end = 0; first < runs.rows; first = end) {
        const char *change = table_text(&runs, first, "change");
        while (end < runs.rows &&
               strncmp(table_text(&runs, end, "change"), change, strcspn(change, "=") + 1) == 0)
            end++;
        effects[count++] = fit_effect(&runs, first, end, scatter);
    }
    qsort(effects, (size_t)count, sizeof *effects, by_effect);
    const double freedom = runs.rows - 2 * count;
    const double t = freedom > 0 ? gsl_cdf_tdist_Pinv(0.975, freedom) : NAN;
    fputs("point\trank", stdout);
    for (int i = 0; i < COUNT(RESPONSES); i++)
        printf("\t%s\t%s_low\t%s_high", RESPONSES[i], RESPONSES[i], RESPONSES[i]);
    for (int n = 0; n < count; n++) {
        printf("\n%.*s\t%d", (int)strcspn(effects[n].change, "="), effects[n].change, n + 1);
        for (int i = 0; i < COUNT(RESPONSES); i++) {
            const double e = effects[n].elasticity[i],
                         half = t * sqrt(scatter[i] / freedom / effects[n].spread);
            print_estimate((Estimate){e, e - half, e + half});
        }
    }
    putchar('\n');
    free(effects);
    table_free(&runs);
}

/* The seed makes the environment, and the reseeds are repeats within it. */
void reduce_variance(char *const *arguments) {
    Table runs = table_read(arguments[0]);
    puts("point\tenvironments\trepeats\tshare\tshare_low\tshare_high\tspread_ratio\t"
         "spread_ratio_low\tspread_ratio_high");
    for (int first = 0, end; first < runs.rows; first = end) {
        end = table_point_end(&runs, first);
        int size = 1;
        while (first + size < end &&
               table_number(&runs, first + size, "seed") == table_number(&runs, first, "seed"))
            size++;
        double *values = column_values(&runs, first, end, "log_melanoma_15d");
        const Estimate share = estimate_variance_share(values, (end - first) / size, size);
        free(values);
        printf("%s\t%d\t%d", table_text(&runs, first, "point"), (end - first) / size, size);
        print_estimate(share);
        print_estimate(
            (Estimate){sqrt(1 - share.value), sqrt(1 - share.high), sqrt(1 - share.low)});
        putchar('\n');
    }
    table_free(&runs);
}
