# What the report tests. A check is met if its estimate lies `within` the range. A claim is
# reproduced if all its checks are met, partly if some are, and otherwise not.
#
# `of` and `over` name [table, point, metric]; the table is EXPERIMENT or EXPERIMENT/REDUCTION.
# With `over`, the estimate is the ratio of two means. README.md in this folder has the rest.

claims:
  - claim: A flow equilibrium forms, and lasts
    checks:
      - {what: living cells per mm2, paper: "75,000", of: [equilibrium, all, viable_per_mm2], within: [62500, 87500]}
      - {what: thickness in um, paper: "120", of: [equilibrium, all, thickness], within: [105, 135]}
      - {what: layers of stratum medium, paper: about 5, of: [equilibrium, all, medium_layers], within: [4, 6]}
      - {what: "thickness at days 135-150, relative to days 20-35", paper: steady, of: [long_run, all, thickness], over: [equilibrium, all, thickness], within: [0.9, 1.1]}
      - {what: "living cells at days 135-150, likewise", paper: steady, of: [long_run, all, n_viable], over: [equilibrium, all, n_viable], within: [0.9, 1.1]}
  - claim: Water is nearly flat under an intact corneum and falls steeply in it
    checks:
      - {what: "water at the base of the corneum, %", paper: high, of: [equilibrium, all, water_under_corneum], within: [80, 100]}
      - {what: gradient in the corneum over that below, paper: large, of: [equilibrium, all, water_gradient_ratio], within: [3, .inf]}
  - claim: The response to stripping is smaller than the first burst, draws on the G0 reserve, and settles
    checks:
      - {what: second peak of all cells over the first, paper: much smaller, of: [stripping, all, peak_ratio], within: [0, 0.8]}
      - {what: share of the first day's new corneocytes from last-generation G0 cells, paper: dominant, of: [stripping, all, reserve_share], within: [0.5, 1]}
      - {what: "cells 13-15 days later, relative to before", paper: nearly settled, of: [stripping, all, recovery], within: [0.9, 1.1]}
  - claim: At 15 h, basal adhesion hardly matters and living cells saturate
    checks:
      - {what: "melanocytes on day 10, no adhesion over double adhesion", paper: no effect, of: [adhesion_ensemble, "0", melanocytes_10d], over: [adhesion_ensemble, "2", melanocytes_10d], within: [0.67, 1.5]}
      - {what: "daily growth of living cells on days 12-14, without adhesion", paper: saturating, of: [adhesion_ensemble, "0", late_viable_growth], within: [-0.1, 0.1]}
  - claim: Slower melanoma is shed, with a broad zone in which chance decides
    checks:
      - {what: share that persists at 30 h, paper: persists, of: [persistence, "30", persisted], within: [0.8, 1]}
      - {what: share that persists at 56 h, paper: is shed, of: [persistence, "56", persisted], within: [0, 0.2]}
      - {what: "width of the zone from 90% to 10%, in h", paper: broad, of: [persistence/fit, "30", zone_width], within: [5, .inf]}
      - {what: share that persists at 44.44 h, paper: some, of: [persistence, "44.44", persisted], within: [0.1, 0.9]}
      - {what: "first necrosis at 44.44 h, days after transformation", paper: about 10, of: [persistence, "44.44", first_necrosis_days], within: [7, 13]}
      - {what: height over width of a tumour of 200 cells, paper: column or cone, of: [persistence, "44.44", tumour_aspect], within: [1.2, .inf]}
      - {what: "thickness over a persistent tumour, relative to healthy skin", paper: increased, of: [coexistence, all, thickness_if_persisted], over: [equilibrium, all, thickness], within: [1.1, .inf]}
      # These two were added when no tumour had lasted at 44.44 h, and before they were run.
      - {what: "height over width, at 30 h", paper: column or cone, of: [persistence, "30", tumour_aspect], within: [1.2, .inf]}
      - {what: "relative thickness, at 30 h", paper: increased, of: [tumours, all, thickness_if_persisted], over: [equilibrium, all, thickness], within: [1.1, .inf]}
  - claim: Reseeding at the transformation narrows the spread of outcomes
    checks:
      - {what: "spread of log tumour size on day 15 in one environment, over that in all, at 44.44 h", paper: much narrower, of: [persistence/variance, "44.44", spread_ratio], within: [0, 0.8]}
  - claim: The three splits of friction give similar populations
    checks:
      - {what: "all cells, normal over tangential friction", paper: similar, of: [mechanisms, normal friction, n_total], over: [mechanisms, default, n_total], within: [0.85, 1.15]}
      - {what: "all cells, equal parts over tangential friction", paper: similar, of: [mechanisms, equal friction, n_total], over: [mechanisms, default, n_total], within: [0.85, 1.15]}
  - claim: Small changes of noise leave the thickness alone; large noise destroys the corneum
    checks:
      - {what: relative thickness at half the noise, paper: unchanged, of: [mechanisms, half noise, thickness], over: [mechanisms, default, thickness], within: [0.95, 1.05]}
      - {what: relative thickness at twice the noise, paper: unchanged, of: [mechanisms, double noise, thickness], over: [mechanisms, default, thickness], within: [0.95, 1.05]}
      - {what: relative corneum at 30 times the noise, paper: lost, of: [mechanisms, 30-fold noise, thickness_cornified], over: [mechanisms, default, thickness_cornified], within: [0, 0.5]}
  - claim: Removing dead cells by the clock makes holes and oscillations
    checks:
      - {what: "relative area of holes, constant rate", paper: more, of: [mechanisms, removal at a rate, hole_fraction], over: [mechanisms, default, hole_fraction], within: [1.5, .inf]}
      - {what: "relative fluctuation of thickness, constant rate", paper: more, of: [mechanisms, removal at a rate, thickness_cv], over: [mechanisms, default, thickness_cv], within: [1.5, .inf]}
      - {what: "relative area of holes, Gaussian time", paper: more, of: [mechanisms, removal after a time, hole_fraction], over: [mechanisms, default, hole_fraction], within: [1.5, .inf]}
      - {what: "relative fluctuation of thickness, Gaussian time", paper: more, of: [mechanisms, removal after a time, thickness_cv], over: [mechanisms, default, thickness_cv], within: [1.5, .inf]}
  - claim: Without random durations, oscillations persist
    checks:
      - {what: relative fluctuation of all cells on days 15-30, paper: more, of: [mechanisms, fixed durations, total_cv], over: [mechanisms, default, total_cv], within: [1.5, .inf]}
  - claim: Stem cells stay on the membrane only if the upper daughter differentiates
    checks:
      - {what: share of stem cells lifted by day 30 with a random daughter, paper: more and more, of: [mechanisms, random daughter, stem_lifted_share], within: [0.1, 1]}
      - {what: share lifted by day 150 with the rule and double adhesion, paper: none, of: [long_run, all, stem_lifted_share], within: [0, 0]}
  - claim: The corneum hangs on receptor loss and anchorage, weakly on adhesion; the G0 time matters most
    checks:
      - {what: elasticity of the corneum to receptor loss, paper: strong, of: [sensitivity/ranking, mechanics.receptor_loss_per_s, thickness_cornified], within: [-.inf, -0.5]}
      - {what: elasticity of the corneum to minimum anchorage, paper: strong, of: [sensitivity/ranking, shedding.min_anchorage_pn_um, thickness_cornified], within: [-.inf, -0.5]}
      - {what: elasticity of the corneum to adhesion, paper: logarithmic, of: [sensitivity/ranking, mechanics.adhesion_pn_per_um, thickness_cornified], within: [0, 0.35]}
      - {what: rank of the G0 time by its effect on thickness, paper: first, of: [sensitivity/ranking, cycle.g0_h, rank], within: [1, 1]}
  - claim: The pole hardly changes growth, and a rupture force of 20 nN means 1.7 nN/um
    checks:
      - {what: "all cells, without the pole over with it", paper: similar, of: [mechanisms, no pole, n_total], over: [mechanisms, default, n_total], within: [0.85, 1.15]}
      - {what: adhesion in nN/um, paper: "1.7", of: [theory/rupture, all, adhesion_nn_per_um], within: [1.65, 1.75]}

# With `or_interval`, a check is also met if its 95% interval holds 1.
convergence:
  - claim: A step four times shorter and tolerances 100 times tighter change nothing
    checks:
      - &agrees {what: living cells, of: [time_step, default, n_viable], over: [time_step, refined, n_viable], within: [0.97, 1.03], or_interval: true}
      - {<<: *agrees, what: thickness, of: [time_step, default, thickness], over: [time_step, refined, thickness]}
      - {<<: *agrees, what: transit time, of: [time_step, default, transit_time], over: [time_step, refined, transit_time]}
  - claim: The explicit scheme agrees between mirror walls
    checks:
      - {<<: *agrees, what: living cells, of: [schemes, default, n_viable], over: [schemes, explicit, n_viable]}
      - {<<: *agrees, what: thickness, of: [schemes, default, thickness], over: [schemes, explicit, thickness]}
      - {<<: *agrees, what: transit time, of: [schemes, default, transit_time], over: [schemes, explicit, transit_time]}
  # Added when the comparison above had failed, to tell the scheme from the draining walls.
  - claim: The explicit scheme agrees between periodic walls
    checks:
      - {<<: *agrees, what: living cells, of: [schemes, periodic, n_viable], over: [schemes, periodic explicit, n_viable]}
      - {<<: *agrees, what: thickness, of: [schemes, periodic, thickness], over: [schemes, periodic explicit, thickness]}
      - {<<: *agrees, what: transit time, of: [schemes, periodic, transit_time], over: [schemes, periodic explicit, transit_time]}
  - claim: Delaunay adjacency agrees
    checks:
      - {<<: *agrees, what: living cells, of: [schemes, default, n_viable], over: [schemes, delaunay, n_viable]}
      - {<<: *agrees, what: thickness, of: [schemes, default, thickness], over: [schemes, delaunay, thickness]}
      - {<<: *agrees, what: transit time, of: [schemes, default, transit_time], over: [schemes, delaunay, transit_time]}

extensions:
  - claim: The smooth barrier does not depend on the grid
    checks:
      - {what: "living cells, 12.5 over 5 um", of: [barrier_grid, "12.5", n_viable], over: [barrier_grid, "5", n_viable], within: [0.95, 1.05]}
      - {what: "living cells, 10 over 5 um", of: [barrier_grid, "10", n_viable], over: [barrier_grid, "5", n_viable], within: [0.95, 1.05]}
      - {what: "living cells, 7.7 over 5 um", of: [barrier_grid, "7.7", n_viable], over: [barrier_grid, "5", n_viable], within: [0.95, 1.05]}
      - {what: "thickness, 12.5 over 5 um", of: [barrier_grid, "12.5", thickness], over: [barrier_grid, "5", thickness], within: [0.95, 1.05]}
      - {what: "thickness, 10 over 5 um", of: [barrier_grid, "10", thickness], over: [barrier_grid, "5", thickness], within: [0.95, 1.05]}
      - {what: "thickness, 7.7 over 5 um", of: [barrier_grid, "7.7", thickness], over: [barrier_grid, "5", thickness], within: [0.95, 1.05]}
  - claim: Ridges enlarge the reservoir and ruffle the surface
    checks:
      - {what: "relative G0 cells, same stem cells", of: [ridges, ridged, n_g0], over: [ridges, flat, n_g0], within: [1.1, .inf]}
      - {what: "relative G0 cells, same stem cells per membrane area", of: [ridges, ridged and stocked, n_g0], over: [ridges, flat, n_g0], within: [1.1, .inf]}
      - {what: relative roughness, of: [ridges, ridged, roughness], over: [ridges, flat, roughness], within: [1.2, .inf]}
  - claim: A graded G0 smooths the response to stripping
    checks:
      - {what: "relative surge of divisions, width 2%", of: [graded, "2", strip_division_surge], over: [graded, "0", strip_division_surge], within: [0, 0.8]}
      - {what: "relative surge of divisions, width 5%", of: [graded, "5", strip_division_surge], over: [graded, "0", strip_division_surge], within: [0, 0.8]}
  - claim: Mirror walls act like periodic ones in the 200 um box
    checks:
      - {what: "living cells, empty nodes", of: [walls, "200, mirror, empty_nodes", n_viable], over: [walls, "200, periodic, empty_nodes", n_viable], within: [0.95, 1.05]}
      - {what: "thickness, empty nodes", of: [walls, "200, mirror, empty_nodes", thickness], over: [walls, "200, periodic, empty_nodes", thickness], within: [0.95, 1.05]}
      - {what: "living cells, smooth barrier", of: [walls, "200, mirror, smooth", n_viable], over: [walls, "200, periodic, smooth", n_viable], within: [0.95, 1.05]}
      - {what: "thickness, smooth barrier", of: [walls, "200, mirror, smooth", thickness], over: [walls, "200, periodic, smooth", thickness], within: [0.95, 1.05]}
