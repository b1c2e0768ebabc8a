format: 1
title: Pipe
description: A pressure drop drives paste along a slit. Below a threshold, nothing flows at all.
group: Classic experiments
order: 35
known-answer: channel
dimensions: 2
parameters:
  pressure-drop: {value: 8000, min: 0, max: 16000, unit: Pa/m, title: Pressure drop per metre}
  width: {value: 0.02, min: 0.01, max: 0.04, unit: m, title: Width of the slit}
spacing: "= width / 40"
gravity: [0, 0]
duration: 1
playback-speed: 0.25
view: {colouring: shear-rate, particles: true}
domain: {min: [0, 0], max: ["= width", "= width"], periodic: [x], pressure-drop: "= pressure-drop"}
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: bingham, yield-stress: 30, plastic-viscosity: 2}
bodies:
  - name: paste
    material: paste
    box: {min: [0, 0], max: ["= width", "= width"]}
instruments:
  - {name: meter, flow-meter: {from: ["= 0.95 * width", 0], to: ["= 0.95 * width", "= width"]}}
  - {name: across, profile: {from: ["= 0.08 * width", 0], to: ["= 0.08 * width", "= width"]}}
sweep: {vary: pressure-drop, values: [0, 2000, 4000, 6000, 8000, 10000, 12000], measure: flow-rate of meter}
