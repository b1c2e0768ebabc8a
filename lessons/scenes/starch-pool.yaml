format: 1
title: A ball and a pool of oobleck
description: A glass ball is thrown at the pool or, at a speed of 0, laid on it.
parameters:
  drop-speed: {value: 2, min: 0, max: 3, unit: m/s, title: Drop speed}
spacing: 0.003
duration: 1
playback-speed: 0.08
domain: {min: [0, 0], max: [0.15, 0.15]}
materials:
  oobleck:
    density: 1300
    colour: "#6fae55"
    flow: {model: wyart-cates, solvent-viscosity: 0.05, volume-fraction: 0.58, onset-stress: 400}
bodies:
  - name: pool
    material: oobleck
    box: {min: [0, 0], max: [0.15, 0.09]}
  - name: ball
    rigid: {density: 2500}
    colour: "#d55e00"
    sphere: {center: [0.075, "= 0.106 + 0.005 * drop-speed"], radius: 0.016}
    velocity: [0, "= -drop-speed"]
