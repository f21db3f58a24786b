# Three strips of 25 um from one patch, sampled often enough for a recovery curve of water loss.
days: 45
grid: {surface: smooth}
output: {sample_every_h: 1}
events:
  - {day: 35, action: tape_strip, x_um: 100, y_um: 100, radius_um: 50, depth_um: 25}
  - {day: 36, action: tape_strip, x_um: 100, y_um: 100, radius_um: 50, depth_um: 25}
  - {day: 37, action: tape_strip, x_um: 100, y_um: 100, radius_um: 50, depth_um: 25}
