format: 1
title: Golf ball into thickening paste
description: The paste stiffens under a fast ball and stops it, yet lets a slow one sink.
group: Fluids
order: 9
dimensions: 3
parameters:
  drop-speed: {value: 3, min: 0, max: 6, unit: m/s, title: Drop speed}
  ball-density: {value: 1127, min: 300, max: 8000, unit: kg/m³, title: Density of the ball}
spacing: 0.007
duration: 2.0
playback-speed: 0.1
view: {cut: 0.5, poster: 0.05}
domain: {min: [0, 0, 0], max: [0.14, 0.231, 0.14]}
bodies:
  - name: pool
    material: thickening-paste
    box: {min: [0, 0, 0], max: [0.14, 0.14, 0.14]}
  # At a speed of 0 the ball starts on the surface.
  - name: ball
    rigid: {density: "= ball-density", dimples: true}
    colour: white
    sphere: {center: [0.07, "= 0.16135 + 0.003 * drop-speed", 0.07], radius: 0.02135}
    velocity: [0, "= -drop-speed", 0]
