format: 1
title: A channel
description: Fluid is pushed along a channel 20 mm wide by 5000 Pa for each metre of its length.
parameters:
  push: {value: 5, min: 0, max: 80, unit: m/s², title: Push}
spacing: 0.001
gravity: ["= push", 0]
duration: 0.4
playback-speed: 0.08
domain: {min: [0, 0], max: [0.03, 0.02], periodic: [x]}
materials:
  syrup:
    density: 1000
    colour: "#e8a317"
    flow: {model: newtonian, viscosity: 2.5}
bodies:
  - name: fluid
    material: syrup
    box: {min: [0, 0], max: [0.03, 0.02]}
    paint: {stripes: {colours: [cream, material, material], width: 0.005, direction: x}}
