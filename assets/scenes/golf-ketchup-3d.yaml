format: 1
title: Golf ball into ketchup
description: The same ball punches a crater in a thinning fluid, and throws up a splash.
group: Fluids
order: 11
dimensions: 3
parameters:
  drop-speed: {value: 3, min: 0, max: 6, unit: m/s, title: Drop speed}
  ball-density: {value: 1127, min: 300, max: 8000, unit: kg/m³, title: Density of the ball}
  ball-radius: {value: 0.02135, min: 0.014, max: 0.035, unit: m, title: Radius of the ball}
spacing: 0.007
duration: 0.6
playback-speed: 0.06
view: {cut: 0.5, poster: 0.05}
domain: {min: [0, 0, 0], max: [0.14, 0.231, 0.14]}
materials:
  ketchup:
    density: 1000
    colour: "#c8321f"
    flow: {model: power-law, consistency: 5.86, flow-index: 0.26}
bodies:
  - name: pool
    material: ketchup
    box: {min: [0, 0, 0], max: [0.14, 0.14, 0.14]}
  - name: ball
    rigid: {density: "= ball-density", dimples: true}
    colour: white
    sphere: {center: [0.07, 0.18, 0.07], radius: "= ball-radius"}
    velocity: [0, "= -drop-speed", 0]
