"""Takes the present results as the reference: checksums, digests, figures and report."""

import json
import shutil
import sys
from pathlib import Path

from catalogue import FIGURES, Catalogue
from evidence import EXPECTED, gnuplot_version, measure_digests, model_version, sha256
from parameters import ROOT

CHECKSUM_FILES = ["SHA256SUMS", "convergence.SHA256SUMS", "extensions.SHA256SUMS"]

# The products that are committed, and where.
COPIES = {
    **{f"figures/{name}.svg": f"figures/rendered/{name}.svg" for name in FIGURES},
    **{f"{name}.tsv": f"paper/{name}.tsv" for name in ("claims", "convergence", "extensions")},
    "views/animation/section.gif": "figures/rendered/section.gif",
    "report_extended.pdf": "paper/report.pdf",
}


def bless(catalogue: Catalogue, log: Path) -> None:
    if catalogue.targets["sweeps"]:
        sys.exit("your own sweeps and views are no reference; bless without them")
    folder, stem = catalogue.folder, EXPECTED / catalogue.expected
    names = sorted({name for listing in CHECKSUM_FILES for name in catalogue.sources(listing)})
    runs = [name for name in names if name.endswith(".nc")]
    header, *digests = (
        line.rpartition("\t")[0] for line in measure_digests([folder / run for run in runs])
    )
    texts = {
        ".sha256": [f"{sha256(folder / name)}  {name}" for name in names],
        ".digests": [
            header,
            *(f"{run}\t{digest}" for run, digest in zip(runs, digests, strict=True)),
        ],
        ".yaml": [
            f"model_version: {model_version()}",
            f"gnuplot: {gnuplot_version(folder / 'figures/contact.svg')}",
        ],
    }
    for suffix, lines in texts.items():
        stem.with_suffix(suffix).write_text("\n".join([*lines, ""]), "utf-8")
    if catalogue.expected == "full":
        for name, copy in COPIES.items():
            shutil.copyfile(folder / name, ROOT / copy)
    log.write_text(f"{len(names)} files are the new reference\n", "utf-8")


if __name__ == "__main__":
    bless(Catalogue(json.loads(sys.argv[1]), []), Path(sys.argv[2]))
