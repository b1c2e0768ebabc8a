format: 1
title: Recoil
description: When the spoon stops and lifts, an elastic liquid turns back. When scissors cut its stream, the stump springs up.
group: Elastic liquids
order: 65
dimensions: 2
parameters:
  stroke: {value: 0.04, min: 0, max: 0.06, unit: m, title: Length of the stroke}
  wait: {value: 0.05, min: 0.01, max: 3, unit: s, title: Wait before the spoon lifts}
spacing: 0.0025
duration: = 1.6 + wait
playback-speed: 0.25
view: {control: true, poster: 0.5}
domain: {min: [0, 0], max: [0.25, 0.2]}
materials:
  Polymer gel:
    density: 1000
    colour: "#4c9f70"
    clarity: 0.8
    gloss: 0.9
    flow: {model: maxwell, viscosity: 700, relaxation-time: 2, solvent-viscosity: 40}
bodies:
  - name: pool
    material: Polymer gel
    box: {min: [0, 0], max: [0.14, 0.07]}
    paint: {stripes: {colours: [material, material, cream], width: 0.0075, direction: x}}
  - name: side
    obstacle: {}
    box: {min: [0.14, 0], max: [0.145, 0.11]}
  - name: spoon
    obstacle: {slip: true}
    colour: "#aab4bf"
    capsule: {from: [0.045, 0.048], to: [0.045, 0.13], radius: 0.003}
    motion:
      smooth: true
      path:
        - {time: 0.5, move: [= stroke, 0]}
        - {time: = 0.5 + wait}
        - {time: = 0.7 + wait, move: [= stroke, 0.06]}
  - name: stream
    material: Polymer gel
    capsule: {from: [0.2, 0.2], to: [0.2, 0.13], radius: 0.0125}
  - name: left blade
    obstacle: {cuts: true, slip: true}
    polygon: {points: [[0.183, 0.135], [0.15, 0.138], [0.15, 0.132]]}
    motion: {path: [{time: 0.8}, {time: 0.88, move: [0.024, 0]}, {time: 1, move: [0, 0]}]}
  - name: right blade
    obstacle: {cuts: true, slip: true}
    polygon: {points: [[0.217, 0.135], [0.25, 0.138], [0.25, 0.132]]}
    motion: {path: [{time: 0.8}, {time: 0.88, move: [-0.024, 0]}, {time: 1, move: [0, 0]}]}
instruments:
  - {name: drift, probe: {at: [0.07, 0.035]}}
