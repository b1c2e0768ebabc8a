format: 1
title: Pipe
description: A pressure drop drives paste along a round pipe. Below a threshold, nothing flows at all.
group: Classic experiments
order: 35
known-answer: channel
dimensions: 3
parameters:
  pressure-drop: {value: 16000, min: 0, max: 32000, unit: Pa/m, title: Pressure drop per metre}
  width: {value: 0.02, min: 0.01, max: 0.04, unit: m, title: Diameter of the pipe}
spacing: "= width / 28"
gravity: [0, 0, 0]
duration: 0.3
playback-speed: 0.05
view: {colouring: shear-rate, particles: true, cut: 0.5, poster: 0.03}
domain:
  min: [0, "= -width * 17 / 28", "= -width * 17 / 28"]
  max: ["= width * 2 / 7", "= width * 17 / 28", "= width * 17 / 28"]
  periodic: [x]
  pressure-drop: "= pressure-drop"
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: bingham, yield-stress: 30, plastic-viscosity: 2}
bodies:
  - name: paste
    material: paste
    cylinder: {from: [0, 0, 0], to: ["= width * 2 / 7", 0, 0], radius: "= width / 2"}
  - name: pipe
    obstacle: {}
    subtract:
      - box: {min: ["= -width", "= -width", "= -width"], max: ["= 2 * width", "= width", "= width"]}
      - cylinder: {from: ["= -2 * width", 0, 0], to: ["= 3 * width", 0, 0], radius: "= width / 2"}
instruments:
  - {name: meter, flow-meter: {from: ["= 0.25 * width", "= -width / 2", 0], to: ["= 0.25 * width", "= width / 2", 0]}}
  - {name: across, profile: {from: ["= 0.023 * width", "= -width / 2", 0], to: ["= 0.023 * width", "= width / 2", 0]}}
sweep: {vary: pressure-drop, values: [0, 4000, 8000, 12000, 16000, 20000, 24000], measure: flow-rate of meter}
