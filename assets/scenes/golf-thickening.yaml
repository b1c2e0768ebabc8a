format: 1
title: Golf ball into thickening paste
description: The paste stiffens under a fast ball and stops it, yet lets a slow one sink.
group: Fluids
order: 9
dimensions: 2
parameters:
  drop-speed: {value: 3, min: 0, max: 6, unit: m/s, title: Drop speed}
  ball-density: {value: 1127, min: 300, max: 8000, unit: kg/m³, title: Density of the ball}
spacing: 0.00375
duration: 2.0
playback-speed: 0.1
view: {poster: 0.06}
domain: {min: [0, 0], max: [0.3, 0.3]}
bodies:
  - name: pool
    material: thickening-paste
    box: {min: [0, 0], max: [0.3, 0.15]}
  # At a speed of 0 the ball starts on the surface.
  - name: ball
    rigid: {density: "= ball-density", dimples: true}
    colour: white
    sphere: {center: [0.15, "= 0.17135 + 0.003 * drop-speed"], radius: 0.02135}
    velocity: [0, "= -drop-speed"]
