import gc
import json
import os
import sys
from pathlib import Path

from snakemake.exceptions import WorkflowError

sys.path.insert(0, str(Path(workflow.snakefile).parents[1] / "scripts"))

from bless import CHECKSUM_FILES
from catalogue import FROM_ROWS, FROM_RUNS, Catalogue
from parameters import ROOT, ConfigError, as_file
from plan import tsv
from recovery import clear_traces_of_a_crash

# Planning makes millions of objects that all stay, so collecting as often as usual wastes time.
gc.set_threshold(500_000)

try:
    CATALOGUE = Catalogue(config, [Path(path) for path in workflow.configfiles])
except ConfigError as error:
    raise WorkflowError(str(error)) from None
PLAN = CATALOGUE.plan
RESULTS = CATALOGUE.folder
LOGS = RESULTS / "logs"
ENVIRONMENT = str(ROOT / "environment.yml")

if workflow.is_main_process:
    clear_traces_of_a_crash(Path(".snakemake"))

# `save FILE COMMAND...` makes the command's output appear as FILE whole, or not at all.
shell.prefix(
    "set -euo pipefail; "
    'save() {{ "${{@:2}}" > "$1.partial" && mv -- "$1.partial" "$1"; }}; '
)


wildcard_constraints:
    run="[0-9a-f]{16}",
    sweep=r"(experiments|sweeps)/[\w-]+",
    name=r"[\w-]+",


def source(path):
    """A file of the project, by a path that survives moving the checkout."""
    return os.path.relpath(ROOT / path)


def sources(*patterns):
    return sorted(source(path) for pattern in patterns for path in ROOT.glob(pattern))


SIMULATOR = source("build/epidermis")
REDUCER = source("build/epidermis-reduce")


def script_with_config(name):
    """In place of a `run:` block, which Snakemake cannot start from a path with a space."""
    script = source(f"workflow/scripts/{name}.py")
    return lambda wildcards: [sys.executable, script, json.dumps(config)]


def made_from(template):
    """The inputs of a product, as the catalogue has them."""
    return lambda wildcards: [
        RESULTS / path for path in CATALOGUE.sources(template.format(**wildcards))
    ]


def listed_in(*listings):
    """Lists of checksums and all that they cover, so that a deleted product is made again."""
    return lambda wildcards: [RESULTS / path for path in CATALOGUE.closure(listings)]


def start_of(wildcards):
    start = PLAN.starts.get(wildcards.run)
    return [RESULTS / f"burn_ins/{start}.nc"] if start else []


def table_of_cells(runs):
    if not PLAN.inputs:
        return []
    return lambda wildcards: [
        ancient(RESULTS / path) for path in CATALOGUE.cell_tables(runs[wildcards.run])
    ]


def usual_cells(parameters):
    return 0.3 * parameters["domain.width_um"] ** 2


def threads_for(runs):
    """Small runs go faster side by side than on threads."""
    threads = {
        name: min(8, 1 + int(usual_cells(p) / 100_000)) for name, p in runs.items()
    }
    # Snakemake plans a constant much faster than a function.
    return (
        (lambda wildcards: threads[wildcards.run])
        if max(threads.values(), default=1) > 1
        else 1
    )


def memory_for(runs):
    """A kilobyte per cell, with room for a tumour, and every snapshot three times over."""

    def megabytes(wildcards, attempt):
        p = runs[wildcards.run]
        every = p["output.snapshot_every_days"]
        snapshots = len(p["events"]) + (p["days"] / every if every else 0)
        return attempt * int(300 + usual_cells(p) * (5e-3 + 2e-4 * snapshots))

    return megabytes


def minutes_for(runs):
    """Several times the usual need. A run that takes longer resumes from its checkpoint."""

    def minutes(wildcards):
        p = runs[wildcards.run]
        steps = p["days"] * 86400 / p["solver.step_s"]
        slow = (
            p["solver.scheme"] == "explicit" or p["mechanics.adjacency"] == "delaunay"
        )
        seconds = 3e-6 * usual_cells(p) * steps * (50 if slow else 1)
        return min(720, 5 + int(seconds / 60))

    return minutes
