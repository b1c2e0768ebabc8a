format: 1
title: Viscous tomatoes
description: Four fluid tomatoes hit the floor, and end as anything from a splat to a blob.
group: Fluids
order: 32
dimensions: 3
parameters:
  throw-speed: {value: 0.6, min: 0, max: 3, unit: m/s, title: Speed of the throw}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.004
gravity: [0, "= -gravity", 0]
duration: 0.5
playback-speed: 0.1
view: {camera: {yaw: 10, pitch: 28, zoom: 1}, poster: 0.14}
domain: {min: [0, 0, 0], max: [0.56, 0.14, 0.14]}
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
      ellipsoid: {center: [0.07, 0.1, 0.07], radii: [0.032, 0.028, 0.032]}
      paint:
        patch: {ellipsoid: {center: [0.07, 0.128, 0.07], radii: [0.014, 0.007, 0.014]}, colour: "#3f8f35"}
    velocity: [0, "= -throw-speed", 0]
  - name: sauce
    material: sauce
    shape: *tomato
    move: [0.14, 0, 0]
    velocity: [0, "= -throw-speed", 0]
  - name: puree
    material: puree
    shape: *tomato
    move: [0.28, 0, 0]
    velocity: [0, "= -throw-speed", 0]
  - name: paste
    material: paste
    shape: *tomato
    move: [0.42, 0, 0]
    velocity: [0, "= -throw-speed", 0]
  - name: dividers
    obstacle: {}
    colour: "#b8bfc7"
    union:
      - box: {min: [0.136, 0, 0], max: [0.144, 0.02, 0.14]}
      - box: {min: [0.276, 0, 0], max: [0.284, 0.02, 0.14]}
      - box: {min: [0.416, 0, 0], max: [0.424, 0.02, 0.14]}
