format: 1
title: Ball in a gel
description: A gel holds up a ball that is denser than itself. Make the ball heavy enough, and it sinks.
group: Classic experiments
order: 37.5
known-answer: settling
dimensions: 2
parameters:
  ball-density: {value: 2500, min: 1000, max: 8000, unit: kg/m³, title: Density of the ball}
  ball-size: {value: 0.01, min: 0.007, max: 0.012, unit: m, title: Diameter of the ball}
spacing: 0.00125
duration: 1
playback-speed: 0.5
domain: {min: [0, 0], max: [0.05, 0.09]}
materials:
  gel:
    density: 1000
    colour: "#58b6e8"
    clarity: 0.85
    gloss: 0.9
    flow: {model: bingham, yield-stress: 15, plastic-viscosity: 2}
bodies:
  - name: gel
    material: gel
    box: {min: [0, 0], max: [0.05, 0.08]}
  - name: ball
    rigid: {density: "= ball-density"}
    sphere: {center: [0.025, 0.055], radius: "= ball-size / 2"}
instruments:
  - {name: timer, gauge: {body: ball}}
sweep: {vary: ball-density, values: [2000, 3000, 3500, 4000, 5000, 6000], measure: speed of ball}
