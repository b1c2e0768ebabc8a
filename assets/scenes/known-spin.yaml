format: 1
title: Spinning blob
description: With no gravity, a blob of honey drifts and spins without losing momentum.
group: Known answers
order: 81
known-answer: spin
dimensions: 2
parameters:
  spin: {value: 6, min: 1, max: 9, unit: rad/s, title: Spin}
  drift: {value: 0.05, min: 0.01, max: 0.06, unit: m/s, title: Drift}
spacing: 0.002
gravity: [0, 0]
duration: 2
domain: {min: [0, 0], max: [0.24, 0.14]}
materials:
  honey:
    density: 1400
    colour: "#e0a020"
    flow: {model: newtonian, viscosity: 100}
bodies:
  - name: blob
    material: honey
    box: {min: [0.04, 0.04], max: [0.1, 0.1]}
    velocity: ["= drift", 0]
    spin: "= spin"
    paint: {stripes: {colours: [material, "#f6dc8e"], width: 0.012}}
