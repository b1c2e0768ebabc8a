format: 1
title: Elastic tomatoes
description: Four tomatoes differ only in their elastic limit. The first is squashed and the last bounces.
group: Solids
order: 40
dimensions: 3
parameters:
  throw-speed: {value: 1.4, min: 0, max: 3, unit: m/s, title: Speed of the throw}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.004
gravity: [0, "= -gravity", 0]
duration: 0.35
playback-speed: 0.03
view: {camera: {yaw: 14, pitch: 16, zoom: 1}, poster: 0.14}
domain: {min: [0, 0, 0], max: [0.4, 0.16, 0.1]}
materials:
  soft:
    density: 1000
    colour: "#f0803c"
    gloss: 0.9
    flow: {model: newtonian, viscosity: 30}
    elasticity: {youngs-modulus: 3e5, poisson-ratio: 0.42, elastic-limit: 0.001, plastic-limit: 1}
  ripe:
    density: 1000
    colour: "#e8552d"
    gloss: 0.9
    flow: {model: newtonian, viscosity: 30}
    elasticity: {youngs-modulus: 3e5, poisson-ratio: 0.42, elastic-limit: 0.05, plastic-limit: 1}
  firm:
    density: 1000
    colour: "#d0312d"
    gloss: 0.9
    flow: {model: newtonian, viscosity: 30}
    elasticity: {youngs-modulus: 3e5, poisson-ratio: 0.42, elastic-limit: 0.1, plastic-limit: 1}
  rubber:
    density: 1000
    colour: "#a51c30"
    gloss: 0.9
    flow: {model: newtonian, viscosity: 30}
    elasticity: {youngs-modulus: 3e5, poisson-ratio: 0.42}
bodies:
  - name: soft
    material: soft
    shape: &tomato
      ellipsoid: {center: [0.05, 0.07, 0.05], radii: [0.032, 0.028, 0.032]}
      paint:
        patch: {ellipsoid: {center: [0.05, 0.098, 0.05], radii: [0.014, 0.007, 0.014]}, colour: "#3f8f35"}
    velocity: [0, "= -throw-speed", 0]
  - name: ripe
    material: ripe
    shape: *tomato
    move: [0.1, 0, 0]
    velocity: [0, "= -throw-speed", 0]
  - name: firm
    material: firm
    shape: *tomato
    move: [0.2, 0, 0]
    velocity: [0, "= -throw-speed", 0]
  - name: rubber
    material: rubber
    shape: *tomato
    move: [0.3, 0, 0]
    velocity: [0, "= -throw-speed", 0]
