format: 1
title: Channel from rest
description: Oil starts to move in a channel. The walls hold it back first, and the parabola builds inward.
group: Known answers
order: 71
known-answer: channel
dimensions: 2
spacing: 0.0005
gravity: [0.04, 0]
duration: 5
view: {colouring: speed, particles: true, poster: 0.5}
domain: {min: [0, 0], max: [0.026, 0.02], periodic: [x]}
materials:
  oil:
    density: 1000
    colour: "#c8822a"
    flow: {model: newtonian, viscosity: 0.04}
bodies:
  - name: oil
    material: oil
    box: {min: [0, 0], max: [0.026, 0.02]}
