# Rete ridges 30 um high and 100 um apart.
days: 35
membrane: {amplitude_um: 15, wavelength_um: 100}
grid: {surface: smooth}
