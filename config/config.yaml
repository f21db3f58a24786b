# The experiments. README.md in this folder explains every key.
# Parameters not set here have the values of model.yaml.

results: results
expected: full # the set of committed checksums that `snakemake audit` compares with
model: {} # changes to model.yaml for every run
sweeps: {} # yours; better kept in a file of your own, given with --configfile

experiments:
  # ---- The figures of the original
  homoeostasis:
    set: {days: 50}
    events:
      - {day: 2, action: snapshot}
      - {day: 6, action: snapshot}
      - {day: 34, action: snapshot}
      - {day: 35, action: tape_strip}
      - {day: 35.5, action: snapshot}
      - {day: 39, action: snapshot}
      - {day: 50, action: snapshot}
    window_days: [20, 35]

  adhesion: &adhesion
    set: {days: 44}
    vary: {melanoma.basal_adhesion: [0, 1, 2]}
    events: &transform [{day: 30, action: transform}]
    burn_in_days: 30
    plot: [log_melanoma_10d, late_viable_growth]

  cycle_times:
    set: {days: 60, melanoma.when_extinct: stop}
    vary: {melanoma.cycle_time_h: [30, 37, 44.44, 50, 55]}
    events: *transform
    burn_in_days: 30
    plot: [log_melanoma_15d]

  coexistence:
    set: &slow_melanoma {days: 75, melanoma.cycle_time_h: 44.44, melanoma.cycle_sd_h: 5.56}
    seeds: {from: 1, to: 5}
    events:
      - {day: 30, action: transform}
      - {day: 40, action: snapshot}
      - {day: 50, action: snapshot}
      - {day: 60, action: snapshot}
      - {day: 75, action: snapshot}
    burn_in_days: 30
    window_days: [70, 75]
    plot: [persisted, thickness]

  reseeded:
    set: {<<: *slow_melanoma, melanoma.when_extinct: stop}
    reseeds: {from: 101, to: 105}
    events: *transform
    burn_in_days: 30
    plot: [persisted]

  animation:
    set: {days: 50, output.snapshot_every_days: 1}
    events: [{day: 35, action: tape_strip}]

  # ---- Its claims
  equilibrium: &healthy
    set: {days: 35}
    seeds: {from: 1, to: 8}
    events:
      - {day: 30, action: snapshot}
      - {day: 35, action: snapshot}
    burn_in_days: 30
    window_days: [20, 35]

  long_run:
    set: {days: 150}
    seeds: &three {from: 1, to: 3}
    burn_in_days: 30
    window_days: [135, 150]

  stripping:
    <<: *healthy
    set: {days: 50}
    seeds: {from: 1, to: 4}
    events: [{day: 35, action: tape_strip}]
    plot: [peak_ratio, reserve_share]

  adhesion_ensemble:
    <<: *adhesion
    vary: {melanoma.basal_adhesion: [0, 2]}
    seeds: *three

  mechanisms:
    set: &month {days: 30}
    seeds: *three
    window_days: &settled [15, 30]
    plot: [n_viable, thickness_cornified, hole_fraction, total_cv]
    cases:
      default: {}
      normal friction:
        mechanics.tangential_friction_pa_s_per_um: 0
        mechanics.normal_friction_pa_s_per_um: 1e5
      equal friction:
        mechanics.tangential_friction_pa_s_per_um: 70710.678
        mechanics.normal_friction_pa_s_per_um: 70710.678
      half noise: {mechanics.noise_pn_sqrt_s: 500}
      double noise: {mechanics.noise_pn_sqrt_s: 2000}
      30-fold noise: {mechanics.noise_pn_sqrt_s: 30000}
      # Dead cells keep their bonds here, and leave by the clock alone.
      removal at a rate: {shedding.rule: constant_rate, mechanics.receptor_loss_per_s: 0}
      removal after a time: {shedding.rule: gaussian_time, mechanics.receptor_loss_per_s: 0}
      fixed durations: {cycle.m_sd_h: 0, cycle.sg2_sd_h: 0, cycle.g0_sd_h: 0}
      random daughter: {stem.differentiating_daughter: random}
      no pole: {mechanics.pole: none}

  # ---- Beyond it
  persistence:
    set: &until_decided
      days: 75
      melanoma.cycle_sd_h: 5.56
      melanoma.stop_above_cells: 500
      melanoma.when_extinct: stop
    vary: {melanoma.cycle_time_h: [26, 30, 34, 38, 44.44, 56]}
    seeds: {from: 1, to: 9}
    reseeds: {from: 101, to: 104}
    events: *transform
    burn_in_days: 30
    plot: [persisted]

  tumours:
    set: {days: 60, melanoma.cycle_time_h: 30, melanoma.cycle_sd_h: 5.56}
    seeds: *three
    events:
      - {day: 30, action: transform}
      - {day: 60, action: snapshot}
    burn_in_days: 30
    window_days: [55, 60]

  # Each value of the paper's table times 0.8 and 1.25, or less where its range is narrow. Glucose
  # cannot act on healthy skin, and the boundary value of water is 100% by definition.
  sensitivity:
    set: *month
    seeds: [1, 2]
    window_days: *settled
    each:
      mechanics.viscosity_pa_s: [800, 1250]
      mechanics.adhesion_pn_per_um: [80, 125]
      shedding.min_anchorage_pn_um: [8, 12.5]
      mechanics.receptor_loss_per_s: [0.8e-5, 1.25e-5]
      mechanics.tangential_friction_pa_s_per_um: [0.8e5, 1.25e5]
      mechanics.noise_pn_sqrt_s: [800, 1250]
      cycle.m_h: [0.8, 1.25]
      cycle.sg2_h: [4, 6.25]
      cycle.g0_h: [111.12, 173.625]
      cycle.cycle_time_h: [12, 18.75]
      cell.radius_um: [4.75, 5.25]
      cell.modulus_pa: [600, 937.5]
      cell.poisson_ratio: [0.3, 0.37]
      water.critical_percent: [86, 94]
      water.viable_diffusivity_um2_per_s: [800, 1250]
      water.cornified_diffusivity_um2_per_s: [0.16, 0.25]
      stem.basal_adhesion: [1.6, 2.5]

  readings:
    set: *month
    seeds: [1, 2]
    window_days: *settled
    cases:
      default: {}
      three transit divisions: {cycle.transit_divisions: 3}
      stem cells 9 um apart: {initial.spacing_um: 9}
      negative durations redrawn: {cycle.negative_durations: redraw}
      keratinocytes loose from the membrane: {keratinocyte.basal_adhesion: 0}
      no compression at walls: {mechanics.compression: between_cells}
      harmonic mean across faces: {grid.face_mean: harmonic}
      cavities filled: {grid.surface: filled}
      grid of 16.7 um: {grid.spacing_um: 16.7}
      grid of 10 um: {grid.spacing_um: 10}

  # ---- snakemake convergence
  time_step:
    set: {days: 35}
    seeds: &eight {from: 1, to: 8}
    window_days: [20, 35]
    plot: &converging [n_viable, thickness, transit_time]
    cases:
      default: {}
      refined: {solver.step_s: 300, solver.tolerance: 5e-4, solver.field_tolerance: 3e-6}
    burn_in_days: 30

  schemes:
    set: {days: 35, domain.width_um: 60}
    seeds: *eight
    window_days: [20, 35]
    plot: *converging
    cases:
      default: {}
      explicit: {solver.scheme: explicit}
      delaunay: {mechanics.adjacency: delaunay}
      # Mirror walls drain so narrow a box that its growth is not under control. These two are.
      periodic: {domain.side_walls: periodic}
      periodic explicit: {domain.side_walls: periodic, solver.scheme: explicit}

  # ---- snakemake extensions
  barrier_grid:
    set: {days: 35, domain.width_um: 100, grid.surface: smooth}
    vary: {grid.spacing_um: &spacings [12.5, 10, 7.7, 5]}
    seeds: {from: 1, to: 16} # six left the ratios too uncertain to test for 5%
    window_days: [20, 35]

  leaky_grid:
    set: {days: 35, domain.width_um: 100}
    vary: {grid.spacing_um: *spacings}
    seeds: [1, 2]
    window_days: [20, 35]

  barrier_stripping:
    set: {days: 110, grid.surface: smooth}
    events: [{day: 80, action: tape_strip}]
    seeds: *three
    burn_in_days: 30
    window_days: [65, 80]

  barrier_persistence:
    set: {<<: *until_decided, grid.surface: smooth}
    vary: {melanoma.cycle_time_h: [44.44, 60, 75, 90, 110]}
    seeds: *three
    reseeds: [101, 102]
    events: *transform
    burn_in_days: 30
    plot: [persisted]

  ridges:
    set: {days: 35, grid.surface: smooth}
    seeds: *three
    events: [{day: 35, action: snapshot}]
    window_days: [20, 35]
    plot: [n_g0, roughness]
    cases:
      flat: {}
      ridged: {membrane.amplitude_um: 15}
      # The ridged membrane has a fifth more area; here it has a fifth more stem cells too.
      ridged and stocked: {membrane.amplitude_um: 15, initial.spacing_um: 9.1}

  graded:
    set: {days: 50}
    vary: {water.response_width_percent: [0, 2, 5]}
    events: [{day: 35, action: tape_strip}]
    seeds: {from: 1, to: 4}
    window_days: [20, 35]
    plot: [strip_division_surge, total_cv]

  walls:
    set: *month
    vary:
      domain.width_um: [100, 200]
      domain.side_walls: [mirror, periodic]
      grid.surface: [empty_nodes, smooth]
    seeds: *three
    window_days: *settled

  patches:
    set: {days: 45, grid.surface: smooth, output.sample_every_h: 2}
    seeds: [1, 2]
    burn_in_days: 30
    window_days: [25, 35]
    plot: [water_loss_rise, water_loss_recovery_days]
    cases:
      whole: {events: [{day: 35, action: tape_strip}]}
      patch: {events: [{day: 35, action: tape_strip, radius_um: 50}]}
      shallow: {events: [{day: 35, action: tape_strip, depth_um: 25}]}
      repeated:
        events:
          - {day: 35, action: tape_strip, depth_um: 25}
          - {day: 36, action: tape_strip, depth_um: 25}
          - {day: 37, action: tape_strip, depth_um: 25}
