# Counts the rows of the table TABLE in ROWS. gnuplot's stats gives up on a table without any.
ROWS = 0
set table $Counted
plot [*:*][*:*] TABLE using (ROWS = ROWS + 1) with table
unset table
