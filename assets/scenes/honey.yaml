# The nozzle wavers by half a millimetre, as a hand does. A perfectly upright stream has no side to buckle to.
format: 1
title: Honey
description: A falling sheet of honey buckles where it lands, and folds from side to side.
group: Fluids
order: 31
dimensions: 2
parameters:
  height: {value: 0.082, min: 0.02, max: 0.095, unit: m, title: Height of the nozzle}
  pour-speed: {value: 0.08, min: 0.02, max: 0.2, unit: m/s, title: Pouring speed}
  opening: {value: 0.005, min: 0.004, max: 0.01, unit: m, title: Width of the nozzle}
spacing: 0.001
duration: 5
view: {poster: 2.5}
domain: {min: [0, 0], max: [0.14, 0.1]}
materials:
  honey:
    density: 1420
    colour: "#e8a317"
    flow: {model: newtonian, viscosity: 190}
bodies:
  - name: stream
    material: honey
    nozzle: {center: [0.07, "= height"], diameter: "= opening", stop: 5}
    velocity: [0, "= -pour-speed"]
    motion: {oscillate: {move: [0.0005, 0], frequency: 0.3}}
