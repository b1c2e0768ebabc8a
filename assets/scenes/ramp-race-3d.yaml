format: 1
title: Ramp race
description: Eight blobs of one shape and eight flow models start down the same slope.
group: Fluids
order: 30
dimensions: 3
parameters:
  slope: {value: 38, min: 20, max: 45, unit: °, title: Slope}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.004
gravity: [0, "= -gravity", 0]
duration: 1
playback-speed: 0.12
view: {camera: {yaw: 8, pitch: 30, zoom: 1}, poster: 0.6}
domain: {min: [0, 0, 0], max: [0.576, 0.16, 0.2]}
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
      box: {min: [0.018, 0.13, 0.004], max: [0.054, 0.162, 0.048], rounding: 0.008}
      rotate: {degrees: "= slope", axis: x, about: [0, 0.13, 0]}
  - name: thinning
    material: thinning
    shape: *racer
    move: [0.072, 0, 0]
  - name: thickening
    material: thickening
    shape: *racer
    move: [0.144, 0, 0]
  - name: cross
    material: cross
    shape: *racer
    move: [0.216, 0, 0]
  - name: casson
    material: casson
    shape: *racer
    move: [0.288, 0, 0]
  - name: carreau
    material: carreau
    shape: *racer
    move: [0.36, 0, 0]
  - name: bingham
    material: bingham
    shape: *racer
    move: [0.432, 0, 0]
  - name: herschel-bulkley
    material: herschel-bulkley
    shape: *racer
    move: [0.504, 0, 0]
  - name: ramp
    obstacle: {}
    colour: "#b9a98f"
    box: {min: [0, 0.01, -0.09], max: [0.576, 0.13, 0.22]}
    rotate: {degrees: "= slope", axis: x, about: [0, 0.13, 0]}
