format: 1
title: A sheared gap with a slippery floor
description: The same lid and honey, over an imaginary floor that the honey does not stick to.
spacing: 0.000625
gravity: [0, 0]
duration: 2
playback-speed: 0.5
domain:
  min: [0, 0]
  max: [0.025, 0.01]
  periodic: [x]
  walls: {bottom: {slip: true}, top: {velocity: [0.02, 0]}}
materials:
  honey:
    density: 1400
    colour: "#e8a317"
    flow: {model: newtonian, viscosity: 10}
bodies:
  - name: layer
    material: honey
    box: {min: [0, 0], max: [0.025, 0.01]}
    paint: {stripes: {colours: [material, cream], width: 0.003125, direction: x}}
