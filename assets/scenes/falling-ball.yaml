format: 1
title: Falling ball
description: A ball sinks through syrup at a steady speed, which gives the viscosity.
group: Classic experiments
order: 37
known-answer: settling
dimensions: 2
parameters:
  ball-density: {value: 2500, min: 1500, max: 4000, unit: kg/m³, title: Density of the ball}
  ball-size: {value: 0.01, min: 0.008, max: 0.012, unit: m, title: Diameter of the ball}
spacing: 0.001
duration: 2
view: {poster: 0.2}
domain: {min: [0, 0], max: [0.04, 0.11]}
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
    box: {min: [0, 0], max: [0.04, 0.1]}
  - name: ball
    rigid: {density: "= ball-density"}
    sphere: {center: [0.02, 0.066], radius: "= ball-size / 2"}
instruments:
  - {name: timer, gauge: {body: ball}}
sweep: {vary: ball-density, values: [1500, 2000, 2500, 3000, 3500, 4000], measure: speed of ball}
