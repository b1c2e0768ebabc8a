format: 1
title: Elastic tomatoes
description: Four tomatoes differ only in their elastic limit. The first is squashed and the last bounces.
group: Solids
order: 40
dimensions: 2
parameters:
  throw-speed: {value: 1.4, min: 0, max: 3, unit: m/s, title: Speed of the throw}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.002
gravity: [0, "= -gravity"]
duration: 0.5
playback-speed: 0.05
view: {poster: 0.14}
domain: {min: [0, 0], max: [0.44, 0.18]}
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
      ellipsoid: {center: [0.055, 0.07], radii: [0.032, 0.028]}
      paint:
        patch: {ellipsoid: {center: [0.055, 0.098], radii: [0.014, 0.007]}, colour: "#3f8f35"}
    velocity: [0, "= -throw-speed"]
  - name: ripe
    material: ripe
    shape: *tomato
    move: [0.11, 0]
    velocity: [0, "= -throw-speed"]
  - name: firm
    material: firm
    shape: *tomato
    move: [0.22, 0]
    velocity: [0, "= -throw-speed"]
  - name: rubber
    material: rubber
    shape: *tomato
    move: [0.33, 0]
    velocity: [0, "= -throw-speed"]
