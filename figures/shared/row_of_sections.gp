# Side by side, the first snapshot of up to three runs in TABLE: those for which shown(run) holds.
SECTIONS = TABLE
load "shared/sections.gp"
set multiplot
set xlabel "x (µm)"
set ylabel "height (µm)"
set xtics 0, 50
eval cell_key(200, 14, 95)
room = (HEIGHT - 125.) * BOX / TOP
frame = 0
placed = 0
do for [run=0:RUNS - 1] {
    if (!shown(run + 1)) { continue }
    set title heading(run + 1)
    eval panel(75 + 280 * placed, 92, room < 245 ? room : 245)
    plot @CELLS
    placed = placed + 1
    unset label; unset ylabel
    set format y ""
}
unset multiplot
