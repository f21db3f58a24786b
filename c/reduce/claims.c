/* Holds estimates against criteria that were fixed beforehand. */
#include "reduce/ensembles.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Summary summary;
    Estimate estimate;
} Evidence;

/* The check names a table, a point and a metric, in three columns that share a prefix. */
static Evidence gather(const Table *checks, int row, const char *prefix, const char *folder) {
    const char *parts[] = {"table", "point", "metric"};
    for (int i = 0; i < COUNT(parts); i++) {
        char *column = formatted("%s_%s", prefix, parts[i]);
        parts[i] = table_text(checks, row, column);
        free(column);
    }
    const char *point = parts[1], *metric = parts[2];
    char *path = formatted("%s/%s", folder, parts[0]);
    Table table = table_read(path);
    int first = 0;
    while (first < table.rows && strcmp(table_text(&table, first, "point"), point) != 0)
        first++;
    if (first == table.rows)
        give_up("%s has no point '%s'; restore it, or change config/claims.yaml", path, point);
    Evidence e = {.summary = column_summary(&table, first, table_point_end(&table, first), metric)};
    e.estimate = metric_estimate(metric, e.summary);

    /* A table of fitted values brings its own intervals. */
    char *low = formatted("%s_low", metric), *high = formatted("%s_high", metric);
    if (table_find(&table, low) >= 0)
        e.estimate = (Estimate){e.summary.mean, table_number(&table, first, low),
                                table_number(&table, first, high)};
    free(low);
    free(high);
    table_free(&table);
    free(path);
    return e;
}

static Estimate estimate_of(const Table *checks, int row, const char *folder) {
    const Evidence of = gather(checks, row, "of", folder);
    if (!*table_text(checks, row, "over_table"))
        return of.estimate;
    return estimate_ratio(of.summary, gather(checks, row, "over", folder).summary);
}

/* Every comparison is false for NaN, so an undefined estimate meets no criterion. */
static bool is_met(const Table *checks, int row, Estimate e) {
    return (e.value >= table_number(checks, row, "least") &&
            e.value <= table_number(checks, row, "most")) ||
           (table_number(checks, row, "or_interval") == 1 && e.low <= 1 && e.high >= 1);
}

static void print_criterion(const Table *checks, int row) {
    const double least = table_number(checks, row, "least"),
                 most = table_number(checks, row, "most");
    if (isinf(most))
        printf("\tat least %g", least);
    else if (isinf(least))
        printf("\tat most %g", most);
    else if (least == most)
        printf("\texactly %g", most);
    else
        printf("\t%g to %g", least, most);
    if (table_number(checks, row, "or_interval") == 1)
        fputs(", or 1 in the interval", stdout);
}

void reduce_claims(char *const *arguments) {
    Table checks = table_read(arguments[0]);
    Estimate *estimates = allocate((size_t)checks.rows, sizeof *estimates);
    puts("number\tclaim\tcheck\tpaper\tours\tlow\thigh\tcriterion\tmet\tverdict");
    for (int first = 0, end; first < checks.rows; first = end) {
        end = table_point_end(&checks, first);
        int met = 0;
        for (int row = first; row < end; row++) {
            estimates[row] = estimate_of(&checks, row, arguments[1]);
            met += is_met(&checks, row, estimates[row]);
        }
        for (int row = first; row < end; row++) {
            table_print_until(&checks, row, "least");
            print_estimate(estimates[row]);
            print_criterion(&checks, row);
            printf("\t%s\t%s\n", is_met(&checks, row, estimates[row]) ? "yes" : "no",
                   met == end - first ? "reproduced"
                   : met              ? "partly"
                                      : "not");
        }
    }
    free(estimates);
    table_free(&checks);
}
