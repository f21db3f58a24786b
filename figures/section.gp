# The cross-section of a run as an animation, a frame per snapshot. Argument: sections.
WIDTH = 520; HEIGHT = 460
load "shared/style.gp"
set terminal gif animate delay 20 size WIDTH,HEIGHT font "sans,9" background "white"
TABLE = ARG1
load "shared/rows.gp"
if (ROWS == 0) {
    set label "No cells in any snapshot.\nSet output.snapshot\\_every\\_days above 0." at graph 0.5, 0.5 center
    @SKETCH
    plot [0:1][0:1] @NO_DATA
    exit
}
SECTIONS = ARG1
load "shared/sections.gp"
set xlabel "x (µm)"
set ylabel "height (µm)"
eval cell_key(10, 12, 88)
run = 0
size = TOP > 0.85 * BOX ? 350. * BOX / TOP : 410
eval panel(285 - size / 2, 75, size)
do for [frame=0:FRAMES - 1] {
    set title sprintf("day %g", DAY[frame + 1])
    plot @CELLS
}
