"""Parameter files and tables of cells, as people save them."""

import pytest

from support import FIXTURES, SMALL, epidermis, load, run

CELLS = (FIXTURES / "cells.csv").read_text()
HEADER, *ROWS = CELLS.splitlines(keepends=True)
YAML = """# 40 µm
days: 0.5
domain:
  width_um: 40
mechanics:
  receptor_loss_per_s: 0.00002
  pole: none
"""
SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old Mac": lambda text: text.replace("\n", "\r").encode(),
    "capitals": lambda text: text.upper().encode(),
    "blank rows": lambda text: text.replace("\n", "\n\n").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
}
TABLES = {
    "no header": "".join(ROWS),
    "semicolons and decimal commas": CELLS.replace(",", ";").replace(".", ","),
    "those without a header": "".join(ROWS).replace(",", ";").replace(".", ","),
    "tabs": CELLS.replace(",", "\t"),
    "spaces": CELLS.replace(",", "  "),
    "padding": CELLS.replace(",", " , "),
    "quotes": "".join('"' + line.replace(",", '","') + '"\n' for line in CELLS.splitlines()),
    "a title": "Cells of biopsy 3\n" + CELLS,
    "a title with commas": "Biopsy, left arm, healthy\n" + CELLS,
    "a spreadsheet's empty cells": "sep=,\n" + CELLS.replace("\n", ",,\n") + ",,,,,,,\n",
    "numpy's header": "# " + CELLS,
    "units": CELLS.replace("x,y,z,type", "X (µm),y_um,position_z,Cell Type"),
    "another order": "".join(",".join(line.split(",")[::-1]) + "\n" for line in CELLS.splitlines()),
    "exponents": CELLS.replace("10.25", "1.025e1").replace(",3,", ",30E-1,"),
} | SAVED


def from_table(here, content, *settings):
    (here / "cells.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return ("--set=initial.cells_file=cells.csv", "--days=0.5", *SMALL, *settings)


@pytest.mark.parametrize("way", SAVED)
def test_parameter_files(way, here):
    (here / "p.yaml").write_bytes(SAVED[way](YAML))
    settings = ("--set=mechanics.receptor_loss_per_s=2e-5", "--set=mechanics.pole=none")
    assert run("p.yaml") == run("--days=.5", *SMALL, *settings)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("days: 1\ndays: 2\n", "line 2: days is given twice"),
        ("domain: {width_um: 50}\ndomain.width_um: 60\n", "line 2: domain.width_um is given twice"),
        ("days: 1\nwater:\n  critical_percent: 0,5\n", "line 3: water.critical_percent: '0,5'"),
        ("\n", "is empty"),
        ("days: NA\n", "line 1: days: 'NA' is not a number"),
        ("days:\n", "line 1: days has no value"),
        ("days: [1, 2]\n", "single value"),
        ("My experiment\ndays: 1\n", "start titles with #"),
        ("water:\n\tcritical_percent: 5\n", "line 2: not valid YAML"),
        ("days: 1\n---\ndays: 2\n", "second YAML document"),
        ("events: {day: 1}\n", "must be a list"),
        ("[" * 100_000, "line 1"),
    ],
    ids=lambda text: text[:30],
)
def test_doubtful_parameter_files_are_refused(text, named, here):
    (here / "p.yaml").write_text(text)
    message = epidermis("run", "p.yaml", "--out=out.nc", status=2)
    assert "p.yaml" in message
    assert named in message


def test_the_table_is_the_first_snapshot_and_travels_with_the_run(here):
    run(*from_table(here, CELLS))
    data = load("run.nc").isel(cell=slice(5)).sortby("cell_id")
    assert list(data.cell_x) == [10.5, 20.5, 30, 15.5, 22]
    assert list(data.cell_z) == [3, 3, 3.5, 11.5, 19.25]
    assert list(data.cell_radius) == [5, 4.5, 5, 5, 5]
    for column, name in ((3, "cell_type"), (5, "cell_phase")):
        labels = data[name].flag_meanings.split()
        assert [labels[i] for i in data[name].to_numpy()] == [
            row.strip().split(",")[column] for row in ROWS
        ]
    (here / "cells.csv").unlink()
    assert "identical" in epidermis("replay", "run.nc")


@pytest.mark.parametrize("way", TABLES)
def test_tables(way, here):
    content = SAVED[way](CELLS) if way in SAVED else TABLES[way]
    assert run(*from_table(here, content)) == run(*from_table(here, CELLS))


@pytest.mark.parametrize(
    "physicell",
    [
        "x,y,z,type,volume,cycle entry,custom:GFP\n-10,5,0,basal,2494,,1\n0,-5,8,tumor,2494,0.1,\n",
        "-10,5,0,0\n0,-5,8,1.0\n",
    ],
)
def test_physicell_layouts(physicell, here):
    offsets = (
        f"--set=initial.offset_{axis}_um={by}" for axis, by in zip("xyz", (20, 20, 3), strict=True)
    )
    names = "--set=initial.type_names=basal=stem, tumor=melanoma, 0=stem, 1=melanoma"
    notes = epidermis("run", *from_table(here, physicell, *offsets, names), "--out=theirs.nc")
    assert ("unused column 'custom:GFP'" in notes) == ("GFP" in physicell)
    assert (here / "theirs.nc").read_bytes() == run(
        *from_table(here, "10,25,3,stem\n20,15,11,melanoma\n")
    )


def test_without_types_cells_on_the_membrane_are_stem_cells(here):
    typed = run(*from_table(here, "10,10,4,stem\n10,10,12,keratinocyte\n"))
    assert run(*from_table(here, "10,10,4\n10,10,12\n")) == typed


def test_a_table_is_found_beside_its_parameter_file(here):
    (here / "study").mkdir()
    (here / "study/start.csv").write_text(CELLS)
    (here / "study/p.yaml").write_text("initial: {cells_file: start.csv}")
    assert run("study/p.yaml", "--days=0.5", *SMALL) == run(*from_table(here, CELLS))


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("x,y,z\n1,2,3\n4,5\n", "line 3: 2 values where the table has 3"),
        ("1,2\n4,5,6\n", "line 1: a row needs x, y and z"),
        ("x,y,z\n1,2,3,4\n", "line 2: 4 values"),
        ("x,y,z\n1,NA,3\n", "line 2: y is 'NA'"),
        ("NA,2,3\n4,5,6\n", "line 1: x is 'NA'"),
        ("x,y,z\n#DIV/0!,2,3\n4,5,6\n", "line 2: x is '#DIV/0!'"),
        ("#N/A,2,3\n4,5,6\n", "line 1: x is 'N/A'"),
        ("NA 2 3\n4 5 6\n", "line 1: x is 'NA'"),
        ("NA,NA,NA\n4,5,6\n", "line 1: if this is a header"),
        ("x,y,z\n1,,3\n", "line 2: y is ''"),
        ("x,y,z,X\n1,2,3,4\n", "line 1: the column 'X' is there twice"),
        ("x_mm,y_mm,z_mm\n1,2,3\n", "line 1: if this is a header"),
        ("x,y,z\n1,2,3\n41,2,3\n", "line 3: the cell at (41, 2, 3) is outside the box"),
        ("x,y,z\n1,2,-3\n", "outside the box"),
        ("x;y;z\n1,5;2;3\n1.5;2;3\n", "line 3: x is '1.5', but earlier numbers"),
        ("10,5,20,5,3,0\n", "line 1"),
        ("x,y,z,type\n1,2,3,7\n", "initial.type_names"),
        ("x,y,z,radius\n1,2,3,8.4\n", "cell.radius_um"),
        ("x,y,z,type,phase\n1,2,3,stem,cornified\n", "never in the phase"),
        ("x,y,z\n", "no cells"),
        (b"PK\3\4\0\0", "not a text file"),
    ],
)
def test_doubtful_tables_are_refused(content, named, here):
    message = epidermis("run", *from_table(here, content), "--out=out.nc", status=2)
    assert "cells.csv" in message
    assert named in message
    assert not list(here.glob("out*"))
