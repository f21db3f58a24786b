#import "data.typ": *

#let checks = rows("extensions")
#let found = ours.with(among: checks)

= Extensions

Each of these is a switch that is off by default. @extended holds them against criteria that were
fixed beforehand. The first began with six seeds, which left its ratios too uncertain, and has sixteen.

#figure(
  verdict-table(checks, with-paper: false, words: (reproduced: "holds", partly: "partly", "not": "fails")),
  caption: [Checks of the extensions. Each estimate is a ratio.],
) <extended>

== A barrier that does not depend on the grid

Here each cell is spread over a bell 20 µm in half-width, whatever the grid. The surface is a contour
of the resulting density, located between nodes, and only air that is connected to the top counts.
Living and cornified cells resist water in series. The steady state then hardly changes between
spacings of 5 and 12.5 µm, while the rule of empty nodes loses control (@barrier).

#let smooth = mean-ci.with("barrier_stripping")
#let smooth-fit = table-of("barrier_persistence/fit")
This barrier predicts another skin than the original's, and one that takes about two months to
settle, so (a) and (b) compare a tissue that is still thickening. On days 65 to 80 it has
#smooth("viable_per_mm2") living cells per mm², is #smooth("thickness") µm thick, and has a transit time
of #smooth("transit_time") days. It loses #smooth("water_loss") g/m²/h of water. The peak after stripping
is #smooth("peak_ratio") times the first. As the flow is slower, slower melanomas last: the midpoint,
from #smooth-fit.map(row => int(row.n)).sum() runs, is #fitted(smooth-fit.first(), "midpoint") h for a
transformation on day 30.

#plot("barrier")[The smooth barrier. The box in (a) and (b) is a quarter of the usual area. Bars in (d)
  are 95% intervals.] <barrier>

== Rete ridges

The original guesses that an undulating membrane would enlarge the reservoir of resting cells and
ruffle the surface. We gave it ridges 30 µm high and 100 µm apart, under the smooth barrier
(@ridges). With the same stem cells, the G0 cells change by a factor of #found(2, 1); with as many
stem cells per area of membrane as before, by #found(2, 2). The roughness of the surface changes by
#found(2, 3). Stem cells hold less well on ridges: a share of
#mean("ridges", "stem_lifted_share", point: "ridged", digits: 2) has left the membrane by day 35.
Those go on dividing in drier tissue, so these factors are not the effect of the shape alone.

#plot("ridges")[Skin on day 35 over a flat and a ridged membrane (seed 1).] <ridges>

== A graded response to water

The original also guesses that smooth transitions into and out of G0 would soften the response to
stripping. We let the chance of entering G0 be logistic in the water, and the rate of leaving it
exponential (@graded). The greatest rate of division after stripping, over the usual rate, is
#mean-ci("graded", "strip_division_surge", point: "0") with the threshold and
#mean-ci("graded", "strip_division_surge", point: "5") with a width of 5%, so the guess is not borne
out: a full strip dries the tissue far below any such width. That wide a response also
lets more cells cycle in intact skin, which is then #mean("graded", "thickness", point: "5") µm thick in
place of #mean("graded", "thickness", point: "0").

#plot("graded")[Stripping on day 35 with a sharp and with graded responses; a line per seed.] <graded>

== Periodic walls

Against periodic walls, mirror walls change the living cells in the usual box by a factor of
#found(4, 1) under the rule of empty nodes, and of #found(4, 3) under the smooth barrier (@walls). A node
on a mirror wall stands for half a cube and is more often empty, so the walls drain water, and more
so in a narrow box.

#plot("walls")[The steady state on days 15 to 30 by the kind of wall and of barrier.] <walls>

== Partial stripping

#let loss(point) = [#mean("patches", "water_loss_rise", point: point, digits: 2)-fold]
#let healing(point) = mean("patches", "water_loss_recovery_days", point: point, digits: 2)
A strip can be limited to a disc or a depth, and repeated (@patches). Water loss rises
#loss("whole") after a whole strip, #loss("patch") after a patch of radius 50 µm, and
#loss("shallow") after the top 25 µm. After the whole strip it has lost nine tenths of that rise
within #healing("whole") days. That is much sooner than the layer regains its thickness, because the
first few corneocytes already dominate a resistance in series.

#plot("patches")[Recovery from four kinds of strip under the smooth barrier; a line per seed. The
  repeated strip takes 25 µm on days 35, 36 and 37.] <patches>
