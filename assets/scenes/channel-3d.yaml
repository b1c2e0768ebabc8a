format: 1
title: Channel
description: Paste is driven between two walls. The exact profile, with its flat plug, is drawn over the particles.
group: Known answers
order: 70
known-answer: channel
dimensions: 3
parameters:
  push: {value: 5, min: 0, max: 20, unit: m/s², title: Push}
  gap: {value: 0.02, min: 0.01, max: 0.04, unit: m, title: Gap between the walls}
spacing: "= gap / 20"
gravity: ["= push", 0, 0]
duration: 1.5
playback-speed: 0.25
view: {colouring: shear-rate, particles: true}
domain: {min: [0, 0, 0], max: ["= 1.3 * gap", "= gap", "= gap / 2"], periodic: [x, z]}
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: herschel-bulkley, yield-stress: 15, consistency: 3, flow-index: 0.7}
bodies:
  - name: paste
    material: paste
    box: {min: [0, 0, 0], max: ["= 1.3 * gap", "= gap", "= gap / 2"]}
