format: 1
title: Slab on a hot plate
description: Heat soaks up into a slab from a hot plate.
group: Known answers
order: 79
known-answer: slab
dimensions: 2
parameters:
  plate-temperature: {value: 80, min: 45, max: 150, unit: °C, title: Temperature of the plate}
  slab-temperature: {value: 20, min: -20, max: 40, unit: °C, title: Temperature of the slab}
spacing: 0.001
duration: 3
view: {colouring: temperature}
domain: {min: [0, 0], max: [0.04, 0.04], periodic: [x], walls: {bottom: {temperature: "= plate-temperature"}}}
materials:
  slab:
    density: 1000
    colour: "#b0643c"
    flow: {model: newtonian, viscosity: 10000}
    thermal: {diffusivity: 2.0e-5}
bodies:
  - name: slab
    material: slab
    temperature: "= slab-temperature"
    box: {min: [0, 0], max: [0.04, 0.036]}
