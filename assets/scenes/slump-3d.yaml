format: 1
title: Slump
description: A block of paste sags until its own weight no longer makes it yield, then stands.
group: Fluids
order: 21
dimensions: 3
parameters:
  height: {value: 0.119, min: 0.04, max: 0.135, unit: m, title: Height of the block}
  width: {value: 0.1, min: 0.06, max: 0.14, unit: m, title: Width of the block}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.0054
gravity: [0, "= -gravity", 0]
duration: 1.2
playback-speed: 0.25
view: {poster: 0.2}
domain: {min: [0, 0, 0], max: [0.22, 0.14, 0.22]}
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: bingham, yield-stress: 150, plastic-viscosity: 10}
bodies:
  - name: block
    material: paste
    cylinder: {from: [0.11, 0, 0.11], to: [0.11, "= height", 0.11], radius: "= width / 2"}
    paint: {stripes: {colours: [material, "#f3cf7a"], width: 0.0216}}
