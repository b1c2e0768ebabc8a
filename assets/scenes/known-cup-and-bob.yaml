format: 1
title: Plug in a cup
description: A bob turns in a cup of paste. Near the cup the stress is below yield, and the paste stands still.
group: Known answers
order: 84
known-answer: cup-and-bob
dimensions: 2
parameters:
  spin: {value: 3, min: 0.5, max: 12, unit: rad/s, title: Spin of the bob}
  bob-radius: {value: 0.016, min: 0.01, max: 0.022, unit: m, title: Radius of the bob}
spacing: 0.001
gravity: [0, 0]
duration: 3
view: {colouring: shear-rate, particles: true, poster: 1}
domain: {min: [-0.036, -0.036], max: [0.036, 0.036]}
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: bingham, yield-stress: 30, plastic-viscosity: 5}
bodies:
  - name: paste
    material: paste
    sphere: {center: [0, 0], radius: 0.032}
  - name: bob
    obstacle: {}
    sphere: {center: [0, 0], radius: "= bob-radius"}
    motion: {spin: "= spin"}
  - name: cup
    obstacle: {}
    subtract:
      - box: {min: [-0.04, -0.04], max: [0.04, 0.04]}
      - sphere: {center: [0, 0], radius: 0.032}
