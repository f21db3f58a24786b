#include "cli/commands.h"

#include <unistd.h>

Progress progress_start(const Sim *sim) {
    const double now = clock_seconds();
    return (Progress){isatty(STDERR_FILENO), now, now, sim_day(sim)};
}

void progress_show(Progress *progress, const Sim *sim) {
    const double now = clock_seconds(), day = sim_day(sim), days = sim->params->days;
    if (!progress->visible || now - progress->shown < 0.2)
        return;
    progress->shown = now;
    const long left =
        (long)((now - progress->start) * MAX(days - day, 0) / (day - progress->first_day));
    fprintf(stderr, "\rday %.1f of %g, %d cells, %ld:%02ld left\033[K", day, days,
            sim->tissue.count, left / 60, left % 60);
}

void progress_end(const Progress *progress) {
    if (progress->visible)
        fputs("\r\033[K", stderr);
}
