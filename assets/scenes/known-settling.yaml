format: 1
title: Settling cylinder
description: A cylinder sinks through syrup between two walls, at the speed that Faxén worked out.
group: Known answers
order: 76
known-answer: settling
dimensions: 2
parameters:
  cylinder-density: {value: 2700, min: 1600, max: 3200, unit: kg/m³, title: Density of the cylinder}
  radius: {value: 0.006, min: 0.004, max: 0.008, unit: m, title: Radius of the cylinder}
spacing: 0.001
duration: 3
domain: {min: [0, 0], max: [0.04, 0.13]}
materials:
  syrup:
    density: 1400
    colour: "#c8822a"
    clarity: 0.85
    gloss: 1
    flow: {model: newtonian, viscosity: 10}
bodies:
  - name: syrup
    material: syrup
    box: {min: [0, 0], max: [0.04, 0.12]}
  - name: cylinder
    rigid: {density: "= cylinder-density"}
    sphere: {center: [0.02, 0.075], radius: "= radius"}
