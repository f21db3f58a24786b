/* Helpers for tables with one row per run. */
#pragma once

#include "reduce/reduce.h"
#include "reduce/statistics.h"

/* The caller frees the values. */
double *column_values(const Table *runs, int first, int end, const char *metric);
Summary column_summary(const Table *runs, int first, int end, const char *metric);

/* A share if the metric is a yes or no, and otherwise a mean. */
Estimate metric_estimate(const char *metric, Summary s);
void print_estimate(Estimate estimate);
