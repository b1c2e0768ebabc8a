format: 1
title: Cup and bob
description: A viscometer. The torque that turns the bob, at each spin, gives the flow curve of what is in the cup.
group: Classic experiments
order: 36
known-answer: cup-and-bob
dimensions: 3
parameters:
  spin: {value: 3, min: 0.2, max: 24, unit: rad/s, title: Spin of the bob}
  gap: {value: 0.006, min: 0.005, max: 0.01, unit: m, title: Gap}
spacing: 0.001
duration: 0.3
playback-speed: 0.05
view: {colouring: shear-rate, cut: 0.5, poster: 0.03}
# The floor does not grip, so that the bob has no end to correct for.
domain: {min: [-0.023, 0, -0.023], max: [0.023, 0.016, 0.023], walls: {bottom: {slip: true}}}
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: bingham, yield-stress: 30, plastic-viscosity: 2}
bodies:
  - name: paste
    material: paste
    cylinder: {from: [0, 0, 0], to: [0, 0.008, 0], radius: 0.02}
  - name: bob
    obstacle: {}
    cylinder: {from: [0, -0.004, 0], to: [0, 0.016, 0], radius: "= 0.02 - gap"}
    motion: {spin: "= spin", axis: y}
  - name: cup
    obstacle: {}
    subtract:
      - cylinder: {from: [0, -0.004, 0], to: [0, 0.012, 0], radius: 0.023}
      - cylinder: {from: [0, -0.01, 0], to: [0, 0.02, 0], radius: 0.02}
instruments:
  - {name: scale, gauge: {body: bob}}
  - {name: across, profile: {from: ["= gap - 0.02", 0.004, 0], to: [-0.02, 0.004, 0]}}
sweep: {vary: spin, values: [0.5, 1, 2, 4, 8, 16, 24], measure: torque of bob}
