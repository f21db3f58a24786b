model_version: 1
gnuplot: 5.4 patchlevel 4
