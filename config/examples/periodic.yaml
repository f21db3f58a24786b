# No side walls.
days: 35
domain: {side_walls: periodic}
