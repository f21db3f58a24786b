# Melanoma at 30 h, 30 days after transformation. Argument: sections.
WIDTH = 900; HEIGHT = 350
load "shared/style.gp"
TABLE = ARG1
load "shared/points.gp"
shown(run) = run <= 3
heading(run) = sprintf("seed %d", run)
load "shared/row_of_sections.gp"
