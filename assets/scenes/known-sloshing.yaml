format: 1
title: Sloshing
description: Gravity leans a little, and the water rocks to and fro at the period of a standing wave.
group: Known answers
order: 82
known-answer: sloshing
dimensions: 2
parameters:
  push: {value: 0.4, min: 0.1, max: 0.8, unit: m/s², title: Sideways push}
  depth: {value: 0.06, min: 0.04, max: 0.08, unit: m, title: Depth of the water}
spacing: 0.004
gravity: ["= push", -9.81]
duration: 3
playback-speed: 0.5
view: {colouring: speed, poster: 0.25}
domain:
  min: [0, 0]
  max: [0.16, 0.1]
  walls: {left: {slip: true}, right: {slip: true}, bottom: {slip: true}}
materials:
  water:
    density: 1000
    colour: "#3f8fd8"
    flow: {model: newtonian, viscosity: 0.001}
bodies:
  - name: water
    material: water
    # Its depth is a whole number of particles.
    box: {min: [0, 0], max: [0.16, "= 0.004 * round(depth / 0.004)"]}
