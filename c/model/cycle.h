/* The life of a cell: M, G1, perhaps G0, S/G2, then division or cornification; death; shedding. */
#pragma once

#include "model/sim.h"

/* Ages every cell by dt, to end on the given day. The tissue must be sorted afterwards. */
Status cycle_advance(Sim *sim, double dt, double day, Error *error);

/* Starts a phase. A negative phase_left is time already spent in it, and is carried over. */
void cycle_enter(const Sim *sim, Cell *cell, int phase);

/* Replaces cell i by one daughter and appends the other. */
void cycle_divide(Sim *sim, int i, double day);
