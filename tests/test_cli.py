"""The command line, and what it says to bad input."""

import os
import pty
import subprocess

import pytest
import yaml

from support import EPIDERMIS, SMALL, epidermis, load, run


def test_help_and_version():
    assert "epidermis replay" in epidermis("--help")
    assert epidermis("--version").startswith("epidermis 1.")


def test_the_printed_defaults_are_the_defaults(here):
    text = epidermis("params")
    assert yaml.safe_load(text)["mechanics"]["receptor_loss_per_s"] == 1e-5
    (here / "all.yaml").write_text(text)
    assert run("all.yaml", "--days=0.2") == run("--days=0.2")


def test_later_settings_win(here):
    (here / "p.yaml").write_text("seed: 5\ndays: 9\ndomain: {width_um: 90}\n")
    assert run("p.yaml", "--seed=2", "--days=1", *SMALL) == run(
        "--set=seed=2", "--set=days=1", *SMALL
    )


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["--set=domain.widht_um=50"], "did you mean 'domain.width_um'"),
        (["--set=critical_percent=50"], "did you mean 'water.critical_percent'"),
        (
            ["--set=domain.width_um=-5"],
            "domain.width_um: -5 is out of range; give a number from 30",
        ),
        (["--set=cycle.transit_divisions=2.5"], "whole number"),
        (["--set=water.critical_percent=nan"], "water.critical_percent: 'nan' is not a number"),
        (["--set=solver.scheme=euler"], "implicit|explicit"),
        (["--set=melanoma.cycle_time_h=5"], "melanoma.cycle_time_h leaves no time for G1"),
        (["--set=membrane.amplitude_um=90"], "membrane.amplitude_um"),
        (["--set=events=[{day: 1, action: strip}]"], "tape_strip"),
        (["--set=events=[{day: 1, action: reseed}]"], "needs a seed"),
        (["--set=events=[{day: 1, action: transform, depth_um: 5}]"], "depth_um belongs"),
        (["--set=output.snapshot_every_days=0.001"], "more than 10000 snapshots"),
        (["--set=days"], "KEY=VALUE"),
        (["--seed=-1"], "--seed"),
        (["--threads=0"], "--threads"),
        (["--kernels=gpu"], "--kernels"),
        (["--verbose"], "unknown option --verbose"),
        (["missing.yaml"], "missing.yaml: cannot be read"),
        (["--out=no/such/folder.nc"], "no/such/folder.nc: cannot be written"),
        (["--checkpoint=no/such/folder.nc"], "no/such/folder.nc: cannot be written"),
        (["--out=."], "not a plain file"),
        (["--checkpoint=./out.nc"], "would overwrite"),
    ],
)
def test_bad_input_is_named_and_writes_nothing(arguments, named, here):
    assert named in epidermis("run", "--out=out.nc", *arguments, status=2)
    assert not list(here.iterdir())


@pytest.mark.parametrize(
    ("setting", "named"),
    [("solver.field_tolerance=1e-8", "water field"), ("solver.tolerance=1e-6", "at cell")],
)
def test_a_solver_that_does_not_converge_stops_the_run(setting, named, here):
    (here / "out.nc").write_text("an earlier result")
    message = epidermis(
        "run",
        "--out=out.nc",
        "--set=solver.max_iterations=8",
        f"--set={setting}",
        *([] if "field" in setting else ["--set=solver.field_tolerance=1e-2"]),
        status=1,
    )
    assert "did not converge" in message
    assert named in message
    assert "on day" in message
    assert (here / "out.nc").read_text() == "an earlier result"


def test_a_leaky_grid_draws_a_warning(here):
    arguments = ("run", "--out=out.nc", "--days=0", "--set=grid.spacing_um=10")
    assert "growth control can fail" in epidermis(*arguments)
    assert epidermis(*arguments, "--set=grid.surface=smooth") == ""


def test_progress_shows_only_on_a_terminal(here):
    assert epidermis("run", "--out=out.nc", "--days=3") == ""
    ours, theirs = pty.openpty()
    with subprocess.Popen([EPIDERMIS, "run", "--out=out.nc"], stderr=theirs) as process:
        line = os.read(ours, 200).decode()
        process.kill()
    assert " of 50, " in line
    assert "left" in line


@pytest.mark.parametrize(
    ("settings", "alive"),
    [
        (["melanoma.stop_above_cells=7"], 8),
        (["melanoma.when_extinct=stop", "melanoma.critical_glucose_mm=9"], 0),
    ],
)
def test_a_run_stops_once_the_melanoma_is_decided(settings, alive, here):
    run(*SMALL, "--set=events=[{day: 1, action: transform}]", *(f"--set={s}" for s in settings))
    last = load("run.nc").isel(time=-1)
    assert 1 < last.time < 4
    assert last.n_melanoma == alive
