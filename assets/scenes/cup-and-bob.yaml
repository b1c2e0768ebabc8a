format: 1
title: Cup and bob
description: A viscometer. The torque that turns the bob, at each spin, gives the flow curve of what is in the cup.
group: Classic experiments
order: 36
known-answer: cup-and-bob
dimensions: 2
parameters:
  spin: {value: 3, min: 0.2, max: 24, unit: rad/s, title: Spin of the bob}
  gap: {value: 0.005, min: 0.004, max: 0.01, unit: m, title: Gap}
spacing: "= gap / 7"
gravity: [0, 0]
duration: 0.5
playback-speed: 0.1
view: {colouring: shear-rate, particles: true}
domain: {min: [-0.024, -0.024], max: [0.024, 0.024]}
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: bingham, yield-stress: 30, plastic-viscosity: 2}
bodies:
  - name: paste
    material: paste
    sphere: {center: [0, 0], radius: 0.02}
  - name: bob
    obstacle: {}
    sphere: {center: [0, 0], radius: "= 0.02 - gap"}
    motion: {spin: "= spin"}
  - name: cup
    obstacle: {}
    subtract:
      - box: {min: [-0.03, -0.03], max: [0.03, 0.03]}
      - sphere: {center: [0, 0], radius: 0.02}
instruments:
  - {name: scale, gauge: {body: bob}}
  - {name: across, profile: {from: ["= gap - 0.02", 0], to: [-0.02, 0]}}
sweep: {vary: spin, values: [0.5, 1, 2, 4, 8, 16, 24], measure: torque of bob}
