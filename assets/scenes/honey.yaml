# The nozzle wavers by half a millimetre, as a hand does. A perfectly upright stream has no side to buckle to.
format: 1
title: Honey
description: A falling sheet of honey buckles where it lands, and folds from side to side.
group: Fluids
order: 31
dimensions: 2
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
    nozzle: {center: [0.07, 0.082], diameter: 0.005, stop: 5}
    velocity: [0, -0.08]
    motion: {oscillate: {move: [0.0005, 0], frequency: 0.3}}
