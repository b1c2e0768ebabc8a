format: 1
title: Jet from a slit
description: A piston pushes syrup out of a slit. Even with no elasticity, the jet swells by a fifth.
group: Known answers
order: 83
known-answer: jet
dimensions: 2
spacing: 0.001
gravity: [0, 0]
duration: 1.6
playback-speed: 0.5
view: {colouring: shear-rate, poster: 1.4}
domain: {min: [-0.092, -0.036], max: [0.072, 0.036]}
materials:
  syrup:
    density: 1000
    colour: "#c8822a"
    flow: {model: newtonian, viscosity: 40}
bodies:
  - name: syrup
    material: syrup
    box: {min: [-0.088, -0.008], max: [0, 0.008]}
  - name: upper lip
    obstacle: {}
    box: {min: [-0.092, 0.008], max: [0, 0.011]}
  - name: lower lip
    obstacle: {}
    box: {min: [-0.092, -0.011], max: [0, -0.008]}
  - name: piston
    obstacle: {}
    colour: "#5d6670"
    box: {min: [-0.16, -0.008], max: [-0.088, 0.008]}
    motion: {velocity: [0.04, 0]}
