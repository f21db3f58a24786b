# Reads the plan's points out of TABLE: RUNS, POINTS, NAME[point] and POINT_OF[run], from 1.
stats [*:*][*:*] TABLE using "index" nooutput
RUNS = int(STATS_max) + 1
array NAME[RUNS]
array POINT_OF[RUNS]
POINTS = 0
previous = ""
stats [*:*][*:*] TABLE using (POINTS = POINTS + !is("point", previous), previous = strcol("point"), \
    NAME[POINTS] = previous, POINT_OF[int(c("index")) + 1] = POINTS, 0) nooutput
first_of_point(run) = run == 1 || POINT_OF[run] != POINT_OF[run - 1]
