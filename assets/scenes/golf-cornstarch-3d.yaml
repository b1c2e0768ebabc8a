format: 1
title: Golf ball into cornstarch
description: A very thick, slightly thickening fluid all but stops the ball, then lets it sink.
group: Fluids
order: 10
dimensions: 3
parameters:
  drop-speed: {value: 3, min: 0, max: 6, unit: m/s, title: Drop speed}
  ball-density: {value: 1127, min: 300, max: 8000, unit: kg/m³, title: Density of the ball}
  ball-radius: {value: 0.02135, min: 0.014, max: 0.035, unit: m, title: Radius of the ball}
spacing: 0.007
duration: 2.0
playback-speed: 0.1
view: {cut: 0.5, poster: 0.05}
domain: {min: [0, 0, 0], max: [0.14, 0.231, 0.14]}
materials:
  cornstarch:
    density: 1000
    colour: "#ead9a8"
    flow: {model: power-law, consistency: 20, flow-index: 1.1}
bodies:
  - name: pool
    material: cornstarch
    box: {min: [0, 0, 0], max: [0.14, 0.14, 0.14]}
  - name: ball
    rigid: {density: "= ball-density", dimples: true}
    colour: white
    sphere: {center: [0.07, 0.18, 0.07], radius: "= ball-radius"}
    velocity: [0, "= -drop-speed", 0]
