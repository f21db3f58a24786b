"""Snakemake from a process that has already imported it, which saves seconds on every call."""

import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

SERVER = multiprocessing.get_context("forkserver")
SERVER.set_forkserver_preload(["snakemake.cli", "snakemake.executors.local", "warm"])


def become_snakemake(arguments, cwd, environment, log):
    from snakemake.cli import main

    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    with Path(log).open("a") as output:
        os.dup2(output.fileno(), 1)
        os.dup2(output.fileno(), 2)
    sys.argv = ["snakemake", *arguments]
    main()


def run_snakemake(arguments, cwd, environment):
    """Its exit status, and all that it printed."""
    with tempfile.NamedTemporaryFile("r", errors="replace") as log:
        process = SERVER.Process(
            target=become_snakemake, args=(list(map(str, arguments)), cwd, environment, log.name)
        )
        process.start()
        process.join()
        return process.exitcode, log.read()
