/* One copy of the kernels. The Makefile compiles this with ISA set to each instruction set. */
#include "kernels/kernels.h"

#include "kernels/contacts.h"
#include "kernels/deposit.h"
#include "kernels/forces.h"
#include "kernels/friction.h"
#include "kernels/stencil.h"

#define PASTE(a, b) a##b
#define TABLE(isa) PASTE(KERNELS_, isa)
#define QUOTE(a) #a
#define NAME(isa) QUOTE(isa)

const Kernels TABLE(ISA) = {
    .name = NAME(ISA),
    .lanes = LANES,
    .partners = partners,
    .find_contacts = find_contacts,
    .assemble = assemble,
    .multiply = multiply,
    .descend = descend,
    .top_speed = top_speed,
    .move = move,
    .deposit = deposit,
    .describe = describe,
    .field_fix = field_fix,
    .field_conductances = field_conductances,
    .field_residual = field_residual,
    .field_factor = field_factor,
    .field_direction = field_direction,
    .field_multiply = field_multiply,
    .field_descend = field_descend,
};
