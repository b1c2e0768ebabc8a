format: 1
title: Heap that stops
description: Half of a heap of mud spreads until the stress on the floor falls to its yield stress.
group: Known answers
order: 74
known-answer: heap
dimensions: 2
parameters:
  height: {value: 0.056, min: 0.04, max: 0.06, unit: m, title: Height at the start}
  width: {value: 0.12, min: 0.08, max: 0.13, unit: m, title: Width at the start}
spacing: 0.002
duration: 8
domain: {min: [0, 0], max: [0.34, 0.1], walls: {left: {slip: true}}}
materials:
  mud:
    density: 1000
    colour: "#8a6a48"
    gloss: 0.3
    flow: {model: bingham, yield-stress: 25, plastic-viscosity: 2}
bodies:
  - name: mud
    material: mud
    # Its sides are whole numbers of particles.
    box: {min: [0, 0], max: ["= 0.002 * round(width / 0.002)", "= 0.002 * round(height / 0.002)"]}
