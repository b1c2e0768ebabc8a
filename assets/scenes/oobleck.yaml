format: 1
title: Oobleck
description: Real oobleck jams under a fast ball and stops it dead, while a slow one sinks in.
group: Fluids with a memory
order: 60
dimensions: 2
parameters:
  drop-speed: {value: 1, min: 0, max: 4, unit: m/s, title: Speed of the fast ball}
  ball-density: {value: 2500, min: 500, max: 8000, unit: kg/m³, title: Density of the balls}
spacing: 0.0025
duration: 1
playback-speed: 0.15
view: {poster: 0.2}
domain: {min: [0, 0], max: [0.24, 0.23]}
materials:
  oobleck:
    density: 1300
    colour: "#b9dfa5"
    flow: {model: wyart-cates, solvent-viscosity: 0.05, volume-fraction: 0.58, onset-stress: 700}
bodies:
  - name: pool
    material: oobleck
    box: {min: [0, 0], max: [0.24, 0.09]}
  - name: ball
    rigid: {density: "= ball-density"}
    colour: "#d55e00"
    sphere: {center: [0.07, 0.2], radius: 0.016}
    velocity: [0, "= -drop-speed"]
  - name: slow ball
    rigid: {density: "= ball-density"}
    colour: "#0072b2"
    sphere: {center: [0.17, 0.106], radius: 0.016}
