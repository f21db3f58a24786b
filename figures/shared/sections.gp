# Prepares cross-sections from the table SECTIONS. Plot them with @CELLS, for the run and frame set.
stats [*:*][*:*] SECTIONS using (c("x") + c("radius")):(c("z") + c("radius")) nooutput
BOX = 10 * ceil(STATS_max_x / 10 - 0.5)
TOP = 10 * ceil(STATS_max_y / 10)
stats [*:*][*:*] SECTIONS using "frame" nooutput
FRAMES = int(STATS_max) + 1
array DAY[FRAMES]
stats [*:*][*:*] SECTIONS using (DAY[int(c("frame")) + 1] = c("time")) nooutput

KINDS = "stem cycling G0 cornified melanocyte necrotic"
array FILL[6] = [GREEN, BLUE, SKY, ORANGE, BLACK, PINK]
kind(unused) = is("phase", "necrotic") ? 6 : is("phase", "cornified") ? 4 : is("type", "stem") ? 1 \
    : !is("type", "keratinocyte") ? 5 : is("phase", "g0") ? 3 : 2
CELLS = 'SECTIONS using (of_run(run, where(c("frame") == frame, c("x")))):"z":"radius":(FILL[kind(0)]) \
    with circles fill solid 0.9 border rgb "white" lw 0.3 lc rgb variable notitle'

# A row of swatches that starts at the given pixel. Its labels have the tags 101 to 106.
cell_key(left, bottom, pitch) = sprintf('do for [k=1:6] { set label 100 + k word(KINDS, k) \
    at screen (%d + %d * (k - 1.)) / WIDTH, screen %d. / HEIGHT point pt 7 ps 0.9 lc rgb FILL[k] \
    offset 0.6,-0.3 }', left, pitch, bottom)

# Places a panel of the given width in pixels, at true scale, by its lower left corner.
panel(left, bottom, width) = sprintf("set lmargin at screen %f; set rmargin at screen %f; \
    set bmargin at screen %f; set tmargin at screen %f; set xrange [0:BOX]; set yrange [0:TOP]", \
    1. * left / WIDTH, 1. * (left + width) / WIDTH, \
    1. * bottom / HEIGHT, (bottom + 1. * width * TOP / BOX) / HEIGHT)
