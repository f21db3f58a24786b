# The chance that a melanoma persists. Arguments: fit, survival.
WIDTH = 900; HEIGHT = 380
load "shared/style.gp"
set multiplot layout 1,2
set title "a  Alive 45 days after transformation"
FIT = ARG1
load "shared/persistence.gp"

TABLE = ARG2
load "shared/points.gp"
set title "b  Survival"
set xlabel "time since transformation (days)"
set ylabel "share with living melanoma cells"
set key bottom left noopaque
plot [0:*][0:1.02] for [i=1:RUNS] TABLE using (of_run(i - 1, c("day"))):"alive" \
    with steps lw 1.8 lc rgb hue(i - 1) title NAME[i]." h"
unset multiplot
