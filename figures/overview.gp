# One run at a glance. Arguments: series, profiles, sections.
WIDTH = 1200; HEIGHT = 720
load "shared/style.gp"
TABLE = ARG3
load "shared/rows.gp"

set multiplot layout 2,3 margins 0.075,0.98,0.125,0.97 spacing 0.095,0.15
set xlabel "time (days)"
set key top right
set yrange [0:*]
set ylabel "cells"
plot for [i=1:5] ARG1 using "time":(c(word("n_total n_viable n_cornified n_g0 n_melanocyte", i))) \
    lw 1.5 lc rgb hue(i - 1) title word("all living cornified G0 melanocytes", i)
set ylabel "thickness (µm)"
plot for [i=1:3] ARG1 using "time":(c(word("thickness thickness_viable thickness_cornified", i))) \
    lw 1.5 lc rgb hue(i - 1) title word("whole viable cornified", i)
set ylabel "water loss (g/m²/h)"
plot ARG1 using "time":"water_loss" lw 1.5 lc rgb BLUE notitle
set ylabel "share of living cells that cycle"
plot [][0:1] ARG1 using "time":"proliferating_fraction" lw 1.5 lc rgb BLUE notitle

if (ROWS == 0) { unset multiplot; exit }
SECTIONS = ARG3
load "shared/sections.gp"
run = 0; frame = FRAMES - 1
set title sprintf("day %g", DAY[FRAMES])
set xlabel "height (µm)"
set ylabel "share of the value at the membrane"
relative(name) = where(c("frame") == frame, (base = c("z") == 0 ? c(name) : base, c(name) / base))
plot [0:*][0:1.02] ARG2 using "z":(relative("water")) lw 1.5 lc rgb BLUE title "water", \
    "" using "z":(relative("glucose")) lw 1.5 lc rgb ORANGE title "glucose"
stats [*:*][*:*] SECTIONS using (where(c("frame") == frame, c("z") + c("radius"))) nooutput
set size ratio -1
set xlabel "x (µm)"
set ylabel "height (µm)"
eval cell_key(620, 8, 95)
plot [0:BOX][0:1.1 * STATS_max] @CELLS
unset multiplot
