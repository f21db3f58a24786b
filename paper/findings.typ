#import "data.typ": *

== Healthy skin

From a single layer of stem cells the tissue overshoots, to
#mean("equilibrium", "first_peak") cells, because nothing holds water in until the first cells
cornify. It then settles at #mean-ci("equilibrium", "n_viable") living cells, of which
#mean("equilibrium", "n_g0") rest in G0 (@homoeostasis). On days 135 to 150 it is
#mean-ci("long_run", "thickness") µm thick. Stripping the cornified cells on day 35 brings a second
peak, of #ours(3, 1) times the first. Cells that were in their last G0 supply a share of
#ours(3, 2) of the next day's corneocytes, not the majority: in our runs many living cells are cycling
at any time, and they supply the rest.

The original loses no stem cell. We occasionally do: one that its neighbours have wedged upwards
divides sideways, and its smaller daughter no longer reaches the membrane. By day 35 that had happened
to a mean of #mean("equilibrium", "most_stems_lifted", digits: 2) of the #mean("equilibrium", "n_stem") stem cells in a run,
and by day 150 to #mean("long_run", "most_stems_lifted", digits: 2).

#plot("homoeostasis")[Skin forms, settles, and is stripped on day 35 (seed 1). Grey lines in (a) mark
  the days of (b) and (c). Water is the mean over $x$ and $y$, with air counting as 0.] <homoeostasis>

== Melanoma

At a cycle time of 15 h the tumour outruns the upward flow of the skin whatever its adhesion
(@growth). At 44.44 h the outcome differs from the original's, which shows tumours that last
(@coexistence): here a share of #ours(5, 4) is alive 45 days after the transformation. The zone in
which chance decides exists, but at shorter cycle times (@beyond). At 30 h the tumours are the
columns that the original describes, #value(5, 8) times as high as wide at 200 cells, and widen
later (@tumours). Those that persist
change the thickness of the skin by a factor of #ours(5, 9). We did not adjust anything to move the
zone. It is a race between division and the upward flow, and the speed of that flow hangs on our
reading (@readings).

#plot("melanoma_growth")[Melanocytes, living and necrotic, after a transformation on day 30 (seed 1).
  A curve in (b) ends with its last living cell.] <growth>
#plot("coexistence")[Melanoma with a cycle of 44.44 ± 5.56 h and no basal adhesion, for seeds 1 to 5,
  and for seed 1 reseeded five times at the transformation.] <coexistence>
#plot("tumours")[Melanoma with a cycle of 30 ± 5.56 h, 30 days after the transformation.] <tumours>

== The model's ingredients

@mechanisms shows what happens when single ingredients are changed. Under the two timed rules of
removal we let dead cells keep their bonds, since those rules replace the loss of receptors; their
mean stay is 96 h. That choice closes holes where the original saw them open, so claim 9 is tested
under one reading only. These comparisons have three seeds each, and the intervals of the fluctuations
are wide; that of claim 10 is #ours(10, 1).

#plot("mechanisms")[Thickness with one ingredient changed (seed 1).] <mechanisms>

= Beyond the original <beyond>

== The chance that a melanoma persists

We ran #fit.map(row => int(row.n)).sum() transformations at #fit.len() cycle times (@persistence). A
run ends when the last melanoma cell dies, after 45 days, or when more than 500 are alive, which we
count as persisting. A logistic fit puts the midpoint at #fitted(fit.first(), "midpoint") h, and the
chance falls from 90% to 10% over #fitted(fit.first(), "zone_width") h. These intervals take the runs
for independent; as several share each environment, they are somewhat too narrow.

#plot("persistence")[Persistence of melanoma without basal adhesion, with 95% intervals.] <persistence>

#let variance = table-of("persistence/variance")
The runs at each cycle time start from #variance.first().environments environments, each reseeded
#variance.first().repeats times. That lets a one-way analysis of variance divide the spread of tumour
size between the environment and later chance (@variance). At 44.44 h the environment's share is
#fitted(variance.find(row => row.point == "44.44"), "share", digits: 2), so reseeding does not narrow the
outcomes.

#figure(
  ruled(
    (auto, auto, auto),
    ([Cycle time (h)], [Share that persists], [Share of variance from the environment]),
    variance.zip(fit).map(((row, point)) => (
      row.point, fitted(point, "share", digits: 2), fitted(row, "share", digits: 2),
    )),
  ),
  caption: [Persistence, and the environment's part in the logarithm of living melanoma cells on day 15.],
) <variance>

== Which parameters matter

#let ranking = table-of("sensitivity/ranking")
We moved each parameter of the original's table up and down, by a quarter where its range allows
(@sensitivity). Thickness responds most to #ranking.slice(0, 3).map(row => raw(row.point)).join(", ", last: " and ").
The G0 time, which the original names as the most sensitive, has rank #value(12, 4) of #ranking.len().
Glucose cannot act on healthy skin and is left out. The cell radius acts in part through the grid,
since larger cells leave more nodes empty.

#plot("sensitivity")[Elasticities of the means over days 15 to 30.] <sensitivity>

== How much hangs on our reading

#figure(
  ruled(
    (1fr, auto, auto, auto, auto),
    ([Reading], [Living cells], [Thickness (µm)], [Cornified (µm)], [Transit (days)]),
    table-of("readings/summary").filter(row => row.metric == "n_viable").map(row => (
      row.point.replace("um", "µm"),
      ("n_viable", "thickness", "thickness_cornified", "transit_time").map(metric => {
        let s = summary("readings", metric, point: row.point)
        [#number(s.mean) ± #number(s.sd, digits: 1)]
      }),
    )),
  ),
  caption: [Other readings of the original, one at a time: means over days 15 to 30, with the standard
    deviation over #summary("readings", "n_viable", point: "default").n seeds.],
) <readings>

== Against human skin

The model's total thickness is of the right size, but its make-up is not (@human). Spheres cannot
flatten, so the cornified layer is several times too thick, as the original concedes. The water loss
is far too high, because empty nodes open short paths to the air. We take 100% mobile water as
1 g/cm³ and the air as dry, which makes this an upper bound, but not by that factor.

#figure(
  ruled(
    (1fr, auto, auto),
    ([Quantity], [Model, days 20 to 35], [Measured]),
    (
      [Whole epidermis (µm)], mean-ci("equilibrium", "thickness"), [99.75, pooled over sites [3]],
      [Living layers (µm)], mean-ci("equilibrium", "thickness_viable"), [56.6 to 81.5 by site [2]],
      [Cornified layer (µm)], mean-ci("equilibrium", "thickness_cornified"), [11.0 to 18.3 by site [2]],
      [Transit time (days)], mean-ci("equilibrium", "transit_time"), [12 to 14, as quoted in [1]],
      [Water loss (g/m²/h)], mean-ci("equilibrium", "water_loss"), [2.3 to 44.0 by site [4]],
    ),
  ),
  caption: [The model and human skin. Living and dead cells mix in the model, so its layers are shares
    of the thickness by volume.],
) <human>
