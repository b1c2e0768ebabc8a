format: 1
title: Viscous tomatoes
description: Four fluid tomatoes hit the floor, and end as anything from a splat to a blob.
group: Fluids
order: 32
dimensions: 2
parameters:
  throw-speed: {value: 0.6, min: 0, max: 3, unit: m/s, title: Speed of the throw}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.002
gravity: [0, "= -gravity"]
duration: 0.7
playback-speed: 0.15
view: {poster: 0.12}
domain: {min: [0, 0], max: [0.6, 0.2]}
materials:
  juice:
    density: 1000
    colour: "#f0803c"
    gloss: 0.9
    flow: {model: newtonian, viscosity: 0.2}
  sauce:
    density: 1000
    colour: "#e8552d"
    gloss: 0.9
    flow: {model: herschel-bulkley, yield-stress: 60, consistency: 5, flow-index: 0.667}
  puree:
    density: 1000
    colour: "#d0312d"
    gloss: 0.9
    flow: {model: herschel-bulkley, yield-stress: 200, consistency: 8, flow-index: 1.1}
  paste:
    density: 1000
    colour: "#a51c30"
    gloss: 0.9
    flow: {model: herschel-bulkley, yield-stress: 800, consistency: 20, flow-index: 1.1}
bodies:
  - name: juice
    material: juice
    shape: &tomato
      ellipsoid: {center: [0.075, 0.1], radii: [0.032, 0.028]}
      paint:
        patch: {ellipsoid: {center: [0.075, 0.128], radii: [0.014, 0.007]}, colour: "#3f8f35"}
    velocity: [0, "= -throw-speed"]
  - name: sauce
    material: sauce
    shape: *tomato
    move: [0.15, 0]
    velocity: [0, "= -throw-speed"]
  - name: puree
    material: puree
    shape: *tomato
    move: [0.3, 0]
    velocity: [0, "= -throw-speed"]
  - name: paste
    material: paste
    shape: *tomato
    move: [0.45, 0]
    velocity: [0, "= -throw-speed"]
  - name: dividers
    obstacle: {}
    colour: "#b8bfc7"
    union:
      - box: {min: [0.146, 0], max: [0.154, 0.2]}
      - box: {min: [0.296, 0], max: [0.304, 0.2]}
      - box: {min: [0.446, 0], max: [0.454, 0.2]}
