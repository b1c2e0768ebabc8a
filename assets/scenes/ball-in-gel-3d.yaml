format: 1
title: Ball in a gel
description: A gel holds up a ball that is denser than itself, unless the ball is heavy enough. A quarter of the tube is shown.
group: Classic experiments
order: 37.5
known-answer: settling
dimensions: 3
parameters:
  ball-density: {value: 2500, min: 1000, max: 8000, unit: kg/m³, title: Density of the ball}
  ball-size: {value: 0.01, min: 0.008, max: 0.012, unit: m, title: Diameter of the ball}
spacing: 0.00125
duration: 0.5
playback-speed: 0.25
view: {poster: 0.02}
domain:
  min: [-0.02, 0, -0.02]
  max: [0, 0.055, 0]
  walls: {right: {symmetry: true}, front: {symmetry: true}}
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
    cylinder: {from: [0, 0, 0], to: [0, 0.05, 0], radius: 0.01625}
  - name: ball
    rigid: {density: "= ball-density"}
    sphere: {center: [0, 0.029, 0], radius: "= ball-size / 2"}
  - name: tube
    obstacle: {}
    subtract:
      - cylinder: {from: [0, -0.005, 0], to: [0, 0.055, 0], radius: 0.02}
      - cylinder: {from: [0, -0.01, 0], to: [0, 0.07, 0], radius: 0.01625}
instruments:
  - {name: timer, gauge: {body: ball}}
sweep: {vary: ball-density, values: [2000, 3000, 4000, 4500, 5000, 6000], measure: speed of ball}
