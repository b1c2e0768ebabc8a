format: 1
title: Slump
description: A block of paste sags until its own weight no longer makes it yield, then stands.
group: Fluids
order: 21
dimensions: 2
parameters:
  height: {value: 0.12, min: 0.04, max: 0.15, unit: m, title: Height of the block}
  width: {value: 0.1, min: 0.06, max: 0.16, unit: m, title: Width of the block}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.002
gravity: [0, "= -gravity"]
duration: 6
view: {poster: 1.5}
domain: {min: [0, 0], max: [0.36, 0.16]}
materials:
  paste:
    density: 1000
    colour: "#e0a030"
    flow: {model: bingham, yield-stress: 150, plastic-viscosity: 80}
bodies:
  - name: block
    material: paste
    box: {min: ["= 0.16 - width / 2", 0], max: ["= 0.16 + width / 2", "= height"]}
    paint: {stripes: {colours: [material, "#f3cf7a"], width: 0.02}}
