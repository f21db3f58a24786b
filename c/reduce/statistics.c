#include "reduce/statistics.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

static const Estimate UNDEFINED = {NAN, NAN, NAN};

Summary summarise(const double *values, int count) {
    double *defined = allocate((size_t)count, sizeof *defined);
    size_t n = 0;
    for (int i = 0; i < count; i++)
        if (!isnan(values[i]))
            defined[n++] = values[i];
    const Summary s = {(int)n, n > 0 ? gsl_stats_mean(defined, 1, n) : NAN,
                       n > 1 ? gsl_stats_sd(defined, 1, n) : NAN};
    free(defined);
    return s;
}

static Estimate around(double value, double half_width) {
    return (Estimate){value, value - half_width, value + half_width};
}

Estimate estimate_mean(Summary s) {
    return around(
        s.mean, s.count > 1 ? gsl_cdf_tdist_Pinv(0.975, s.count - 1) * s.sd / sqrt(s.count) : NAN);
}

Estimate estimate_share(Summary s) {
    if (s.count == 0)
        return UNDEFINED;
    const double n = s.count, k = round(s.mean * n);
    return (Estimate){k / n, k > 0 ? gsl_cdf_beta_Pinv(0.025, k, n - k + 1) : 0,
                      k < n ? gsl_cdf_beta_Pinv(0.975, k + 1, n - k) : 1};
}

Estimate estimate_ratio(Summary a, Summary b) {
    const double ratio = a.mean / b.mean, scale = b.mean * b.mean;
    const double from_a = a.sd * a.sd / a.count / scale;
    const double from_b = ratio * ratio * b.sd * b.sd / b.count / scale, variance = from_a + from_b;
    if (!(variance > 0 && isfinite(variance)))
        return around(ratio, variance == 0 ? 0 : NAN);
    const double freedom =
        variance * variance / (from_a * from_a / (a.count - 1) + from_b * from_b / (b.count - 1));
    return around(ratio, gsl_cdf_tdist_Pinv(0.975, freedom) * sqrt(variance));
}

static double share_from(double f, int size) {
    return isinf(f) ? 1 : isnan(f) ? NAN : MAX((f - 1) / (f + size - 1), 0);
}

Estimate estimate_variance_share(const double *values, int groups, int size) {
    if (groups < 2 || size < 2)
        return UNDEFINED;
    const double mean = gsl_stats_mean(values, 1, (size_t)groups * (size_t)size);
    double between = 0, within = 0;
    for (int group = 0; group < groups; group++, values += size) {
        const double offset = gsl_stats_mean(values, 1, (size_t)size) - mean;
        between += size * offset * offset;
        within += gsl_stats_tss(values, 1, (size_t)size);
    }
    const double upper = groups - 1, lower = groups * (size - 1),
                 f = between / upper / (within / lower);
    return (Estimate){share_from(f, size),
                      share_from(f / gsl_cdf_fdist_Pinv(0.975, upper, lower), size),
                      share_from(f / gsl_cdf_fdist_Pinv(0.025, upper, lower), size)};
}

Logistic fit_logistic(const double *x, const double *y, int count) {
    const double centre = gsl_stats_mean(x, 1, (size_t)count), z = gsl_cdf_ugaussian_Pinv(0.975);
    double a = 0, b = 0;
    /* Newton's method on logit p = a + b (x - centre). It runs away if the outcomes separate. */
    for (int iteration = 0; iteration < 25; iteration++) {
        double score_a = 0, score_b = 0, aa = 0, ab = 0, bb = 0;
        for (int i = 0; i < count; i++) {
            const double u = x[i] - centre, p = 1 / (1 + exp(-a - b * u)), weight = p * (1 - p);
            score_a += y[i] - p;
            score_b += (y[i] - p) * u;
            aa += weight;
            ab += weight * u;
            bb += weight * u * u;
        }
        const double determinant = aa * bb - ab * ab;
        const double step_a = (bb * score_a - ab * score_b) / determinant;
        const double step_b = (aa * score_b - ab * score_a) / determinant;
        a += step_a;
        b += step_b;
        if (fabs(step_a) + fabs(step_b) < 1e-9) {
            const double shift = -a / b;
            const double variance =
                (bb - 2 * shift * ab + shift * shift * aa) / determinant / (b * b);
            return (Logistic){around(centre + shift, z * sqrt(variance)),
                              around(b, z * sqrt(aa / determinant))};
        }
    }
    return (Logistic){UNDEFINED, UNDEFINED};
}
