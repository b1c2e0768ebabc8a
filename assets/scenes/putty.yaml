format: 1
title: Putty
description: The same putty bounces when it is thrown and spreads into a puddle when it is left.
group: Fluids with a memory
order: 62
dimensions: 2
parameters:
  throw-speed: {value: 1.2, min: 0, max: 3, unit: m/s, title: Speed of the throw}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.0019
gravity: [0, "= -gravity"]
duration: 12
view: {poster: 0.15}
domain: {min: [0, 0], max: [0.36, 0.16]}
materials:
  putty:
    density: 1100
    colour: "#e77fb3"
    flow: {model: maxwell, viscosity: 600, relaxation-time: 0.06}
bodies:
  - name: thrown
    material: putty
    sphere: {center: [0.09, 0.11], radius: 0.035}
    velocity: [0, "= -throw-speed"]
  - name: left alone
    material: putty
    sphere: {center: [0.27, 0.035], radius: 0.035}
