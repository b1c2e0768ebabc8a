# The nozzle wavers by half a millimetre, as a hand does. A perfectly upright stream has no side to buckle to.
format: 1
title: Honey
description: A falling thread of honey buckles where it lands, and coils like a rope.
group: Fluids
order: 31
dimensions: 3
parameters:
  height: {value: 0.08, min: 0.02, max: 0.095, unit: m, title: Height of the nozzle}
  pour-speed: {value: 0.28, min: 0.1, max: 0.5, unit: m/s, title: Pouring speed}
  opening: {value: 0.0075, min: 0.006, max: 0.012, unit: m, title: Width of the nozzle}
spacing: 0.0015
duration: 1.6
playback-speed: 0.15
view: {poster: 0.8}
domain: {min: [0, 0, 0], max: [0.09, 0.1, 0.09]}
materials:
  honey:
    density: 1420
    colour: "#e8a317"
    flow: {model: newtonian, viscosity: 60}
bodies:
  - name: stream
    material: honey
    nozzle: {center: [0.0455, "= height", 0.045], diameter: "= opening", stop: 1.6}
    velocity: [0, "= -pour-speed", 0]
    motion: {spin: 14, axis: y, pivot: [0.045, "= height", 0.045]}
