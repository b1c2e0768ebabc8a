format: 1
title: Toy animal
description: A clay elephant is viscous, elastic and plastic at once, so its legs give way and stay squashed.
group: Solids
order: 41
dimensions: 3
parameters:
  drop-speed: {value: 0.3, min: 0, max: 2, unit: m/s, title: Drop speed}
  tilt: {value: 8, min: -20, max: 20, unit: °, title: Tilt}
spacing: 0.0037
duration: 0.2
playback-speed: 0.03
view: {poster: 0.08}
domain: {min: [0, 0, 0], max: [0.24, 0.14, 0.16]}
materials:
  clay:
    density: 1200
    colour: "#7fa6d6"
    gloss: 0.15
    flow: {model: herschel-bulkley, yield-stress: 1400, consistency: 30, flow-index: 0.9}
    elasticity: {youngs-modulus: 1.8e6, poisson-ratio: 0.25, elastic-limit: 0.001}
bodies:
  - name: animal
    material: clay
    union:
      - ellipsoid: {center: [0.1, 0.086, 0.08], radii: [0.043, 0.029, 0.028]}
      - sphere: {center: [0.148, 0.1, 0.08], radius: 0.022}
      - cylinder: {from: [0.075, 0.03, 0.064], to: [0.075, 0.08, 0.066], radius: 0.01}
      - cylinder: {from: [0.075, 0.03, 0.096], to: [0.075, 0.08, 0.094], radius: 0.01}
      - cylinder: {from: [0.122, 0.03, 0.064], to: [0.122, 0.08, 0.066], radius: 0.01}
      - cylinder: {from: [0.122, 0.03, 0.096], to: [0.122, 0.08, 0.094], radius: 0.01}
      - capsule: {from: [0.162, 0.096, 0.08], to: [0.178, 0.076, 0.08], radius: 0.008}
      - capsule: {from: [0.178, 0.076, 0.08], to: [0.182, 0.056, 0.08], radius: 0.0065}
      - ellipsoid: {center: [0.138, 0.103, 0.052], radii: [0.007, 0.019, 0.016]}
        colour: "#f2a7c3"
      - ellipsoid: {center: [0.138, 0.103, 0.108], radii: [0.007, 0.019, 0.016]}
        colour: "#f2a7c3"
    paint:
      - patch: {sphere: {center: [0.157, 0.107, 0.064], radius: 0.005}, colour: black}
      - patch: {sphere: {center: [0.157, 0.107, 0.096], radius: 0.005}, colour: black}
      - patch: {ellipsoid: {center: [0.095, 0.112, 0.08], radii: [0.02, 0.022, 0.05]}, colour: "#f4c542"}
    rotate: "= tilt"
    velocity: [0, "= -drop-speed", 0]
