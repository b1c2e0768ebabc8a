format: 1
title: Slump
description: A block of paste sags until its own weight no longer makes it yield, then stands.
group: Fluids
order: 21
dimensions: 2
spacing: 0.002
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
    box: {min: [0.11, 0], max: [0.21, 0.12]}
    paint: {stripes: {colours: [material, "#f3cf7a"], width: 0.02}}
