format: 1
title: Toy animal
description: A clay elephant is viscous, elastic and plastic at once, so its legs give way and stay squashed.
group: Solids
order: 41
dimensions: 2
parameters:
  drop-speed: {value: 0.3, min: 0, max: 2, unit: m/s, title: Drop speed}
  tilt: {value: 8, min: -20, max: 20, unit: °, title: Tilt}
spacing: 0.0016
duration: 0.25
playback-speed: 0.04
view: {poster: 0.1}
domain: {min: [0, 0], max: [0.24, 0.14]}
materials:
  clay:
    density: 1200
    colour: "#7fa6d6"
    gloss: 0.15
    flow: {model: herschel-bulkley, yield-stress: 1400, consistency: 30, flow-index: 0.9}
    elasticity: {youngs-modulus: 2e6, poisson-ratio: 0.42, elastic-limit: 0.001}
bodies:
  - name: animal
    material: clay
    union:
      - ellipsoid: {center: [0.1, 0.086], radii: [0.043, 0.029]}
      - sphere: {center: [0.148, 0.1], radius: 0.022}
      - cylinder: {from: [0.075, 0.03], to: [0.075, 0.08], radius: 0.01}
      - cylinder: {from: [0.122, 0.03], to: [0.122, 0.08], radius: 0.01}
      - capsule: {from: [0.162, 0.096], to: [0.178, 0.076], radius: 0.008}
      - capsule: {from: [0.178, 0.076], to: [0.182, 0.056], radius: 0.0065}
    paint:
      - patch: {ellipsoid: {center: [0.136, 0.099], radii: [0.011, 0.017]}, colour: "#f2a7c3"}
      - patch: {sphere: {center: [0.157, 0.107], radius: 0.0028}, colour: black}
      - patch: {ellipsoid: {center: [0.095, 0.112], radii: [0.02, 0.022]}, colour: "#f4c542"}
    rotate: "= tilt"
    velocity: [0, "= -drop-speed"]
