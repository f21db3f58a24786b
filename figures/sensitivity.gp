# Elasticities of the steady state, ranked by the effect on thickness. Argument: ranking.
WIDTH = 900; HEIGHT = 480
load "shared/style.gp"
stats ARG1 using "rank" nooutput
array RESPONSE[3] = ["thickness", "thickness_cornified", "n_viable"]
array HEADING[3] = ["thickness", "cornified layer", "living cells"]
set xlabel "elasticity, d ln(response) / d ln(parameter), with 95% interval"
set ytics noenhanced scale 0
set yzeroaxis ls 90
set grid ytics lc rgb 0xEEEEEE lt 1
set key bottom right opaque
set lmargin 42
plot [*:*][STATS_max + 0.7:0.3] for [i=1:3] ARG1 \
        using (c(RESPONSE[i])):(c("rank") + 0.22 * (i - 2)):(c(RESPONSE[i]."_low")):(c(RESPONSE[i]."_high")) \
        with xerrorbars pt 7 ps 0.5 lc rgb hue(i - 1) title HEADING[i], \
    "" using (0):"rank":ytic(strcol("point")) with dots lc rgb 0x444444 notitle
