format: 1
title: Channel from rest
description: Oil starts to move in a channel. The walls hold it back first, and the parabola builds inward.
group: Known answers
order: 71
known-answer: channel
dimensions: 2
parameters:
  push: {value: 0.04, min: 0, max: 0.2, unit: m/s², title: Push}
  gap: {value: 0.02, min: 0.01, max: 0.04, unit: m, title: Gap between the walls}
spacing: "= gap / 40"
gravity: ["= push", 0]
duration: 5
view: {colouring: speed, particles: true, poster: 0.5}
domain: {min: [0, 0], max: ["= 1.3 * gap", "= gap"], periodic: [x]}
materials:
  oil:
    density: 1000
    colour: "#c8822a"
    clarity: 0.85
    gloss: 1
    flow: {model: newtonian, viscosity: 0.04}
bodies:
  - name: oil
    material: oil
    box: {min: [0, 0], max: ["= 1.3 * gap", "= gap"]}
