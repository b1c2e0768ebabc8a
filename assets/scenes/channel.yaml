format: 1
title: Channel
description: Paste is driven between two walls. The exact profile, with its flat plug, is drawn over the particles.
group: Known answers
order: 70
known-answer: channel
dimensions: 2
parameters:
  push: {value: 5, min: 0, max: 20, unit: m/s², title: Push}
  gap: {value: 0.02, min: 0.01, max: 0.04, unit: m, title: Gap between the walls}
spacing: "= gap / 40"
gravity: ["= push", 0]
duration: 4
view: {colouring: shear-rate, particles: true}
domain: {min: [0, 0], max: ["= 1.3 * gap", "= gap"], periodic: [x]}
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: bingham, yield-stress: 20, plastic-viscosity: 4}
bodies:
  - name: paste
    material: paste
    box: {min: [0, 0], max: ["= 1.3 * gap", "= gap"]}
