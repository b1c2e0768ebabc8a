format: 1
title: A ball given a push
description: A ball 2 cm across, as dense as the liquid, sets off to the right. Nothing pushes it after that.
parameters:
  launch: {value: 0.5, min: 0.05, max: 1, unit: m/s, title: Starting speed}
spacing: 0.0025
gravity: [0, 0]
duration: 1
playback-speed: 0.25
domain: {min: [0, 0], max: [0.16, 0.08]}
materials:
  syrup:
    density: 1000
    colour: "#e69f00"
    flow: {model: newtonian, viscosity: 10}
bodies:
  - name: bath
    material: syrup
    box: {min: [0, 0], max: [0.16, 0.08]}
    paint: {stripes: {colours: [material, material, cream], width: 0.005, direction: x}}
  - name: ball
    rigid: {density: 1000}
    colour: "#444b54"
    sphere: {center: [0.04, 0.04], radius: 0.01}
    velocity: ["= launch", 0]
