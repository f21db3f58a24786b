#import "data.typ": *

#let title = [A bit-for-bit replication of Schaller and Meyer-Hermann's model of epidermal homoeostasis and early melanoma]
#set document(title: title, date: none)
#set page(paper: "a4", margin: (x: 2.1cm, y: 2.2cm), numbering: "1")
#set text(size: 10.5pt, lang: "en", region: "gb")
#set par(justify: true)
#set heading(numbering: "1.1")
#show figure.caption: set text(size: 9pt)
#show figure.caption: set align(left)
#show <verdicts>: set block(breakable: true)
#show <parameters>: set block(breakable: true)
#show figure.where(kind: table): set figure.caption(position: top)
#show table: set par(justify: false)

#align(center)[
  #text(size: 16pt, weight: "bold", title)

  The epidermis project
]

#pad(x: 1cm)[
  *Summary.* We reimplemented the off-lattice model of skin by Schaller and Meyer-Hermann [1] from
  its published description, and tested #first-rows(claims).len() of its claims against numerical
  criteria. Of these, #tally(claims, "reproduced") are reproduced, #tally(claims, "partly") partly and
  #tally(claims, "not") not. The simulated skin settles at #value(1, 1) living cells per mm² and
  #value(1, 2, digits: 3) µm. A melanoma that has lost its hold on the membrane persists in half of all
  trials at a cycle time of #fitted(fit.first(), "midpoint") h, where the original finds mixed
  outcomes at 44.44 h. One command regenerates every figure and measured number here. Ranges in
  brackets are 95% intervals.
]

#block(fill: rgb("#fbf1d9"), inset: 9pt, radius: 3pt)[
  *The agreement on healthy skin is a calibration, not a prediction.* The original leaves several
  choices open. Our reading was picked from about thirty because it meets the published cell density
  and thickness. It also depends on the grid: at a spacing of 12.5 µm some nodes below the surface
  hold no cell and drain water, which the original says its grid avoided. With those nodes filled,
  the living cells change by a factor of
  #number(summary("readings", "n_viable", point: "cavities filled").ratio). At a spacing of 10 µm,
  control fails and the skin is #mean("readings", "thickness", point: "grid of 10 um") µm thick
  (@readings). No value of the original's parameter table was changed.
]

= The model

Cells are soft, sticky spheres on a plane, in a box of 200 × 200 µm with mirror walls and an open
top. Each contact carries a Johnson–Kendall–Roberts (JKR) force (@contact), a term that diverges
before one cell engulfs another (@pole), and a pressure that rises as neighbours cut into a cell's
volume. Inertia plays no part: these forces and a random one are balanced by drag against the medium
and by friction in the contacts, which couples all velocities in one sparse system (@friction).

A stem cell's upper daughter divides four times, and its sixteen descendants cornify (@cycle). Dead
cells lose their bonds exponentially, and come off when little binding energy is left. Water enters
from below and escapes at the surface, slowly where cells have cornified. Where it exceeds 90% of its
value at the membrane, cells pause in G0, and so a thick cornified layer slows its own supply.
Melanoma cells ignore water, consume much glucose, and die where it runs short. @parameters lists
the values.

#plot("cell_cycle")[The cell cycle with its mean durations, and a free cell's division as the
  simulator carries it out. The dashed circle is the mother.] <cycle>
#plot("contact")[A contact with its JKR radius $a$, and the potential for several adhesions.] <contact>
#plot("pole")[Degrees of overlap, and the pole. The original multiplies the whole potential by it,
  which attracts where adhesion outweighs stiffness. Our runs apply it to the elastic term.] <pole>
#plot("friction")[Friction acts on the two parts of a relative velocity. In the five-cell example,
  $gamma$ is the 3 × 3 block of a contact, $Sigma gamma$ includes the medium, and $Gamma$ is the
  membrane's block.] <friction>

== What we do differently

We take linearly implicit steps of 20 minutes in place of explicit steps of at most 0.5 µm, find
contacts with a cell list, and advance the fields by one backward Euler step each time. The
original's explicit steps and its weighted Delaunay adjacency can both be selected, and the
workflow's `convergence` target compares them with the default. The two adjacencies hardly differ:
#{
  let last = table-of("equilibrium/neighbours").last()
  [in one steady state a cell had #number(last.contacts_per_cell) contacts and
    #number(last.edges_per_cell) Delaunay neighbours, and
    #number(100 * float(last.contacts_not_edges), digits: 2)% of contacts were not edges.]
}
The original's pole is singular at a plane, so our membrane has a barrier of its own.

= The claims

@verdicts holds each claim against its criteria. A check is met if our estimate lies in the stated
range; a claim is reproduced if all its checks are met, and partly if some are. The original states
most claims in words, so the ranges are our translation. They were fixed before their experiments
were run, though after we had seen single runs of healthy skin. The last two checks of claim 5 were
added when no tumour had lasted in the first runs at 44.44 h. Intervals are over independent seeds:
Student's for means, the delta method for ratios, and Clopper–Pearson for shares. An undefined
estimate meets no criterion.

#figure(verdict-table(claims), caption: [The original's claims, and the computed verdicts.]) <verdicts>

#include "findings.typ"

#if sys.inputs.edition == "report_extended" { include "extensions.typ" }

#heading(numbering: none)[References]

#set enum(numbering: "[1]")
+ G. Schaller, M. Meyer-Hermann. A modelling approach towards epidermal homoeostasis control.
  _J. Theor. Biol._ 247, 554–573 (2007). doi:10.1016/j.jtbi.2007.03.023
+ J. Sandby-Møller, T. Poulsen, H. C. Wulf. Epidermal thickness at different body sites.
  _Acta Derm. Venereol._ 83, 410–413 (2003). doi:10.1080/00015550310015419. Abstract.
+ H. Xu and others. Reference values for skin microanatomy. _J. Am. Acad. Dermatol._ 77, 1133–1144
  (2017). doi:10.1016/j.jaad.2017.06.009. Abstract.
+ J. Kottner, A. Lichterfeld, U. Blume-Peytavi. Transepidermal water loss in young and aged healthy
  humans. _Arch. Dermatol. Res._ (2013). Abstract.

#figure(
  ruled(
    (auto, auto, auto, auto, 1fr),
    ([Key], [Value], [Unit], [Origin], [Meaning]),
    table-of("homoeostasis/parameters").filter(row => row.origin != "ours").map(row => (
      row.key,
      if row.value.match(regex("^0\\.\\d{6}")) != none { number(row.value) } else { row.value },
      row.unit.replace("um", "µm").replace("m2", "m²"), row.origin, row.meaning,
    )),
    size: 7.5pt,
  ),
  caption: [The parameters, read back from the run of @homoeostasis. The origin is the paper, or our
    reading where it is silent.],
) <parameters>
