# Any sweep: a panel per metric. Arguments: summary, name of the first axis, scale, metrics.
PANELS = words(ARG4)
ACROSS = PANELS == 1 ? 1 : 2
DOWN = (PANELS + ACROSS - 1) / ACROSS
LABELLED = ARG3 eq "labels"
WIDTH = 470 * ACROSS; HEIGHT = (LABELLED ? 440 : 340) * DOWN
load "shared/style.gp"
set termoption noenhanced

# The lines of a panel are the combinations of the further axes.
stats ARG1 using "x" nooutput
LEFT = STATS_min; RIGHT = STATS_max
array GROUP[STATS_records]
GROUPS = 0
is_new(text) = GROUPS == 0 || (sum [g=1:GROUPS] (GROUP[g] eq text)) == 0
stats ARG1 using (is_new(strcol("group")) ? (GROUPS = GROUPS + 1, GROUP[GROUPS] = strcol("group"), 0) : 0) nooutput

if (ARG3 eq "log") {
    set logscale x
    set xrange [LEFT / 1.2:RIGHT * 1.2]
} else {
    margin = LABELLED || LEFT == RIGHT ? 0.5 : 0.06 * (RIGHT - LEFT)
    set xrange [LEFT - margin:RIGHT + margin]
}
if (LABELLED) {
    array NAME[RIGHT + 1]
    stats [*:*][*:*] ARG1 using (NAME[int(c("x")) + 1] = strcol("point"), 0) nooutput
    # A label of a tic is a format, in which %% stands for %.
    escaped(text) = (at = strstrt(text, "%"), at ? text[1:at]."%".escaped(text[strstrt(text, "%") + 1:]) : text)
    set xtics () rotate by 40 right
    do for [i=0:RIGHT] { set xtics add (escaped(NAME[i + 1]) i) }
    set format x ""
    set lmargin 16
    longest = 0
    do for [i=1:RIGHT + 1] { longest = strlen(NAME[i]) > longest ? strlen(NAME[i]) : longest }
    set bmargin 2 + 0.24 * (longest > 45 ? 45 : longest)
} else {
    set xlabel ARG2
}
set style data linespoints
if (LABELLED) { set style data points }
set key top right
set offsets 0, 0, graph 0.1, graph 0.05
row(g) = where(is("metric", metric) && is("group", GROUP[g]), c("x"))


set multiplot layout DOWN,ACROSS title "Means with 95% intervals over seeds"
do for [metric in ARG4] {
    set ylabel metric
    found = 0
    stats [*:*][*:*] ARG1 using (found = found + is("metric", metric)) nooutput
    if (!found) {
        set label 1 "not defined for these runs" at graph 0.5, graph 0.5 center
        plot [][0:1] @NO_DATA
        unset label 1
        continue
    }
    plot for [g=1:GROUPS] ARG1 using (row(g)):"mean":"low":"high" with yerrorbars pt 0 lc rgb hue(g - 1) notitle, \
        for [g=1:GROUPS] ARG1 using (row(g)):"mean" pt 7 ps 0.6 lc rgb hue(g - 1) title (GROUPS > 1 ? GROUP[g] : "")
}
unset multiplot
