format: 1
title: A small sheared gap
parameters:
  lid: {value: 0.02, min: 0, max: 0.1, unit: m/s, title: Lid speed}
spacing: 0.001
gravity: [0, 0]
duration: 0.2
playback-speed: 0.5
domain: {min: [0, 0], max: [0.008, 0.01], periodic: [x], walls: {top: {velocity: ["= lid", 0]}}}
materials:
  honey: {density: 1400, flow: {model: newtonian, viscosity: 10}}
bodies:
  - {name: layer, material: honey, box: {min: [0, 0], max: [0.008, 0.01]}}
