format: 1
title: There and back
description: A rod is drawn past a drop of dye, and then back along the same path.
spacing: 0.002
gravity: [0, 0]
duration: 2.2
playback-speed: 0.5
domain: {min: [0, 0], max: [0.1, 0.068]}
materials:
  syrup:
    density: 1000
    colour: "#e69f00"
    flow: {model: newtonian, viscosity: 10}
bodies:
  - name: bath
    material: syrup
    colour: cream
    box: {min: [0, 0], max: [0.1, 0.06]}
  - name: dye
    material: syrup
    colour: red
    sphere: {center: [0.048, 0.04], radius: 0.007}
  - name: lid
    obstacle: {}
    colour: "#b8bfc7"
    box: {min: [0, 0.06], max: [0.1, 0.068]}
  - name: rod
    obstacle: {}
    colour: "#444b54"
    sphere: {center: [0.025, 0.026], radius: 0.008}
    motion:
      smooth: true
      path: [{time: 0.8, move: [0.05, 0]}, {time: 1.6, move: [0, 0]}]
