"""From a sweep in YAML to runs, tables and a plot."""

import json
import re
from xml.etree import ElementTree

import pytest
import yaml

from parameters import ConfigError
from plan import Plan, read_tsv
from support import FIXTURES, ROOT, epidermis, load, run, snakemake

TINY = "model: {domain.width_um: 30, days: 2}\n"


def planned(here, sweep):
    """The parameters of each run of one sweep, and the whole plan."""
    (here / "my.yaml").write_text(f"sweeps:\n  mine: {sweep}\n")
    config = yaml.safe_load((ROOT / "config/config.yaml").read_text())
    config |= {"experiments": {}} | yaml.safe_load((here / "my.yaml").read_text())
    plan = Plan(config, [here / "my.yaml"])
    return [plan.runs[name] for name in plan.sweeps["sweeps/mine"].runs], plan


@pytest.mark.parametrize(
    ("axis", "values"),
    [
        ("[1e-5, 0.00002, 1.0e-5]", [1e-5, 2e-5]),
        ("{from: 1e-5, to: 3e-5, steps: 3}", [1e-5, 2e-5, 3e-5]),
        ("{from: 1e-6, to: 1e-3, steps: 4, scale: log}", [1e-6, 1e-5, 1e-4, 1e-3]),
    ],
)
def test_axes(axis, values, here):
    runs, _ = planned(here, f"{{vary: {{mechanics.receptor_loss_per_s: {axis}}}}}")
    assert [p["mechanics.receptor_loss_per_s"] for p in runs] == values


def test_axes_and_seeds_multiply(here):
    sweep = """{seeds: {from: 3, to: 6},
      vary: {cycle.transit_divisions: {from: 2, to: 4}, grid.surface: [filled, smooth]}}"""
    runs, _ = planned(here, sweep)
    assert len({(p["cycle.transit_divisions"], p["grid.surface"], p["seed"]) for p in runs}) == 24
    assert {p["output.snapshot_every_days"] for p in runs} == {0}


def test_identity_is_that_of_the_resolved_parameters(here):
    spellings = [
        "{set: {water: {critical_percent: 80}}}",
        "{set: {water.critical_percent: 8e1, domain.width_um: 200.0}, seeds: [1]}",
        "{vary: {water.critical_percent: ['80']}, burn_in_days: 10}",
        "{cases: {dry: {water.critical_percent: 80}}}",
    ]
    assert len({name for sweep in spellings for name in planned(here, sweep)[1].runs}) == 1


def test_a_burn_in_is_shared_only_where_it_is_the_same(here):
    sweep = """{vary: {melanoma.cycle_time_h: [20, 30], water.critical_percent: [80, 90]},
      reseeds: [5, 6], burn_in_days: 30, events: [{day: 30, action: transform}]}"""
    runs, plan = planned(here, sweep)
    assert len(runs) == 8
    assert sorted(p["water.critical_percent"] for p in plan.burn_ins.values()) == [80, 90]


@pytest.mark.parametrize(
    ("sweep", "named"),
    [
        ("{vary: {melanoma.cycle_tme_h: [20]}}", "did you mean 'melanoma.cycle_time_h'"),
        ("{set: {water: {critcal_percent: 5}}}", "did you mean 'water.critical_percent'"),
        ("{sedes: [1]}", "did you mean 'seeds'"),
        ("{seeds: {form: 1, to: 2}}", "did you mean 'from'"),
        ("{events: [{day: 1, acton: transform}]}", "did you mean 'action'"),
        ("{plot: [thikness]}", "did you mean 'thickness'"),
        ("{vary: {water.critical_percent: [50, 150]}}", "water.critical_percent: 150 is greater"),
        ("{set: {days: .nan}}", "days: 'nan' is not of type"),
        ("{set: {days: yes}}", "days: True is not of type"),
        ("{vary: {days: {from: 1, to: 2}}}", "needs `steps`"),
        ("{vary: {days: {from: 0, to: 2, steps: 3, scale: log}}}", "above zero"),
        ("{seeds: [010]}", "line 2: YAML does not read 010"),
        ("{set: {days: 1, days: 2}}", "line 2: days is given twice"),
        ("{reseeds: [1]}", "add burn_in_days"),
        ("{burn_in_days: 60}", "within 50 days"),
        ("{seeds: {from: 1, to: 2000000000}}", "fewer than"),
        ("{set: {initial.cells_file: nowhere.csv}}", "nowhere.csv"),
        ('{cases: {"a\\tb": {}}}', "rename"),
        ("{cases: {'a\\nb': {}}}", "rename"),
    ],
)
def test_bad_sweeps_are_refused_by_name(sweep, named, here):
    with pytest.raises(ConfigError, match=re.escape(named)) as refusal:
        planned(here, sweep)
    assert "my.yaml" in str(refusal.value)


def simulations(here, config):
    """How many runs it takes to bring the user's sweeps up to date."""
    (here / "my.yaml").write_text(TINY + config)
    return snakemake("sweeps", "--configfile", "my.yaml").count("(Rule: simulate)")


def test_only_new_points_run(here):
    sweep = "sweeps: {%s: {vary: {water.critical_percent: %s}, seeds: %s, burn_in_days: 1}}"
    assert simulations(here, sweep % ("a", [80, 90], [1, 2])) == 4
    assert simulations(here, sweep % ("renamed", [90, 80], [2, 1])) == 0
    assert simulations(here, sweep % ("a", [80, 85, 90], [1, 2, 3])) == 5

    rows = read_tsv(here / "results/sweeps/a/runs.tsv")
    assert [(row["water.critical_percent"], row["seed"]) for row in rows[:4]] == [
        ("80", "1"),
        ("80", "2"),
        ("80", "3"),
        ("85", "1"),
    ]
    stem = f"results/runs/{rows[4]['run']}"
    assert run(f"{stem}.yaml") == (here / f"{stem}.nc").read_bytes()  # as if without the burn-in
    means = [
        float(load(f"results/runs/{row['run']}.nc").n_total.sel(time=slice(1, 2)).mean())
        for row in rows[:3]
    ]
    summary = next(
        row for row in read_tsv(here / "results/sweeps/a/summary.tsv") if row["metric"] == "n_total"
    )
    assert float(summary["mean"]) == pytest.approx(sum(means) / 3, rel=1e-5)
    assert float(summary["low"]) < float(summary["mean"]) < float(summary["high"])
    assert "water.critical_percent" in (here / "results/sweeps/a/plot.svg").read_text()


def test_a_table_of_cells_counts_by_its_content(here):
    cells = (FIXTURES / "cells.csv").read_text()
    sweep = "sweeps: {a: {set: {initial.cells_file: %s}}}"
    for name, content, runs in (
        ("a.csv", cells, 1),
        ("b.csv", cells, 0),
        ("b.csv", cells.replace("10.5", "11"), 1),
    ):
        (here / name).write_text(content)
        assert simulations(here, sweep % name) == runs


def test_labels_and_paths_stay_text(here):
    label = "a `touch x` $(touch x) {seed} <b>&'_^ %s"
    run("--days=1", "--set=domain.width_um=30", out="$(touch x) it's.nc")
    config = {"sweeps": {"a": {"cases": {label: {}}, "plot": ["n_total", "persisted"]}}}
    config |= {"results": "my `touch x` results", "views": {"mine": "$(touch x) it's.nc"}}
    assert simulations(here, yaml.safe_dump(config)) == 1
    folder = here / config["results"]
    assert read_tsv(folder / "sweeps/a/runs.tsv")[0]["case"] == label
    assert label in "".join(ElementTree.parse(folder / "sweeps/a/plot.svg").getroot().itertext())
    assert (folder / "views/mine/section.gif").read_bytes().count(b"\x21\xf9\x04") == 2
    assert not list(here.rglob("x"))


def test_an_unknown_key_stops_snakemake_before_any_job(here):
    (here / "my.yaml").write_text("sweeps: {a: {vary: {water.critical: [1]}}}")
    assert "water.critical_percent" in snakemake("sweeps", "--configfile", "my.yaml", status=1)
    assert not (here / "results").exists()


def test_views_of_a_run_without_snapshots(here):
    assert simulations(here, "sweeps: {a: {}}") == 1
    snakemake(
        "results/views/a/overview.svg", "results/views/a/section.gif", "--configfile", "my.yaml"
    )
    assert "water loss" in (here / "results/views/a/overview.svg").read_text()
    (parameters,) = here.glob("results/runs/????????????????.yaml")
    assert json.loads(parameters.read_text())["days"] == 2
    assert "0 snapshots" in epidermis("info", parameters.with_suffix(".nc"))
