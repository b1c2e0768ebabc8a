format: 1
title: Golf ball into cornstarch
description: A very thick, slightly thickening fluid all but stops the ball, then lets it sink.
group: Fluids
order: 10
dimensions: 2
parameters:
  drop-speed: {value: 3, min: 0, max: 6, unit: m/s, title: Drop speed}
  ball-density: {value: 1127, min: 300, max: 8000, unit: kg/m³, title: Density of the ball}
  ball-radius: {value: 0.02135, min: 0.01, max: 0.03, unit: m, title: Radius of the ball}
spacing: 0.003
duration: 2.0
playback-speed: 0.1
view: {poster: 0.08}
domain: {min: [0, 0], max: [0.3, 0.45]}
materials:
  cornstarch:
    density: 1000
    colour: "#ead9a8"
    flow: {model: power-law, consistency: 20, flow-index: 1.1}
bodies:
  - name: pool
    material: cornstarch
    box: {min: [0, 0], max: [0.3, 0.15]}
  - name: ball
    rigid: {density: "= ball-density", dimples: true}
    colour: white
    sphere: {center: [0.15, 0.18], radius: "= ball-radius"}
    velocity: [0, "= -drop-speed"]
