format: 1
title: Ramp race
description: Eight blobs of one shape and eight flow models start down the same slope.
group: Fluids
order: 30
dimensions: 2
parameters:
  slope: {value: 18, min: 5, max: 30, unit: °, title: Slope}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.0024
gravity: [0, "= -gravity"]
duration: 3
view: {poster: 0.8}
domain: {min: [0, 0], max: [0.52, 0.36]}
materials:
  newtonian:
    density: 1000
    colour: "#0072b2"
    gloss: 0.85
    flow: {model: newtonian, viscosity: 10}
  thinning:
    density: 1000
    colour: "#e69f00"
    gloss: 0.85
    flow: {model: power-law, consistency: 4.5, flow-index: 0.667}
  thickening:
    density: 1000
    colour: "#009e73"
    gloss: 0.85
    flow: {model: power-law, consistency: 1, flow-index: 1.5}
  cross:
    density: 1000
    colour: "#cc79a7"
    gloss: 0.85
    flow: {model: cross, zero-shear-viscosity: 10, infinite-shear-viscosity: 0.1, time-constant: 1, exponent: 0.667}
  casson:
    density: 1000
    colour: "#56b4e9"
    gloss: 0.85
    flow: {model: casson, yield-stress: 10, plastic-viscosity: 1}
  carreau:
    density: 1000
    colour: "#d55e00"
    gloss: 0.85
    flow: {model: carreau, zero-shear-viscosity: 10, infinite-shear-viscosity: 0.1, time-constant: 0.2, flow-index: 0.1}
  bingham:
    density: 1000
    colour: "#7b5ea7"
    gloss: 0.85
    flow: {model: bingham, yield-stress: 99, plastic-viscosity: 1}
  herschel-bulkley:
    density: 1000
    colour: "#b5a800"
    gloss: 0.85
    flow: {model: herschel-bulkley, yield-stress: 53.6, consistency: 10, flow-index: 0.667}
bodies:
  - name: newtonian
    material: newtonian
    shape: &racer
      box: {min: [0.022, 0.09], max: [0.066, 0.126], rounding: 0.008}
      rotate: {degrees: "= -slope", about: [0, 0.09]}
    move: [0, 0.21]
  - name: thinning
    material: thinning
    shape: *racer
    move: [0, 0.14]
  - name: thickening
    material: thickening
    shape: *racer
    move: [0, 0.07]
  - name: cross
    material: cross
    shape: *racer
    move: [0, 0]
  - name: casson
    material: casson
    shape: *racer
    move: [0.26, 0.21]
  - name: carreau
    material: carreau
    shape: *racer
    move: [0.26, 0.14]
  - name: bingham
    material: bingham
    shape: *racer
    move: [0.26, 0.07]
  - name: herschel-bulkley
    material: herschel-bulkley
    shape: *racer
    move: [0.26, 0]
  - name: ramps
    obstacle: {}
    colour: "#b8bfc7"
    union:
      - box: {min: [0.252, 0], max: [0.26, 0.36]}
      - shape: &ramp
          polygon:
            points:
              - [0, 0.09]
              - [0.26, "= 0.09 - 0.0845 * tan(radians(slope)) / tan(radians(18))"]
              - [0.26, "= 0.082 - 0.0845 * tan(radians(slope)) / tan(radians(18))"]
              - [0, 0.082]
      - {shape: *ramp, move: [0, 0.07]}
      - {shape: *ramp, move: [0, 0.14]}
      - {shape: *ramp, move: [0, 0.21]}
      - {shape: *ramp, move: [0.26, 0]}
      - {shape: *ramp, move: [0.26, 0.07]}
      - {shape: *ramp, move: [0.26, 0.14]}
      - {shape: *ramp, move: [0.26, 0.21]}
