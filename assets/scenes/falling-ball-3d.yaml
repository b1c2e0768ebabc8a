format: 1
title: Falling ball
description: A ball sinks down a tube of syrup at a steady speed, which gives the viscosity. A quarter of the tube is shown.
group: Classic experiments
order: 37
known-answer: settling
dimensions: 3
parameters:
  ball-density: {value: 2500, min: 1500, max: 4000, unit: kg/m³, title: Density of the ball}
  ball-size: {value: 0.01, min: 0.008, max: 0.012, unit: m, title: Diameter of the ball}
spacing: 0.000625
quality: {draft: 0.00125, fine: 0.0005}
duration: 1
playback-speed: 0.25
view: {poster: 0.02}
domain:
  min: [-0.0175, 0, -0.0175]
  max: [0, 0.05, 0]
  walls: {right: {symmetry: true}, front: {symmetry: true}}
materials:
  syrup:
    density: 1400
    colour: "#c8822a"
    clarity: 0.85
    gloss: 1
    flow: {model: newtonian, viscosity: 10}
bodies:
  - name: syrup
    material: syrup
    cylinder: {from: [0, 0, 0], to: [0, 0.045, 0], radius: 0.015}
  - name: ball
    rigid: {density: "= ball-density"}
    sphere: {center: [0, 0.026, 0], radius: "= ball-size / 2"}
  - name: tube
    obstacle: {}
    subtract:
      - cylinder: {from: [0, -0.005, 0], to: [0, 0.05, 0], radius: 0.0175}
      - cylinder: {from: [0, -0.01, 0], to: [0, 0.07, 0], radius: 0.015}
instruments:
  - {name: timer, gauge: {body: ball}}
sweep: {vary: ball-density, values: [1500, 2000, 2500, 3000, 3500, 4000], measure: speed of ball}
