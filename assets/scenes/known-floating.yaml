format: 1
title: Floating block
description: A block of wood settles in oil until it displaces its own weight.
group: Known answers
order: 77
known-answer: floating
dimensions: 2
parameters:
  block-density: {value: 600, min: 200, max: 1200, unit: kg/m³, title: Density of the block}
  block-width: {value: 0.072, min: 0.06, max: 0.1, unit: m, title: Width of the block}
spacing: 0.002
duration: 3
domain: {min: [0, 0], max: [0.18, 0.12]}
materials:
  oil:
    density: 960
    colour: "#d8b83a"
    clarity: 0.85
    gloss: 1
    flow: {model: newtonian, viscosity: 1}
bodies:
  - name: oil
    material: oil
    box: {min: [0, 0], max: [0.18, 0.06]}
  - name: block
    rigid: {density: "= block-density"}
    box: {min: ["= 0.09 - block-width / 2", 0.05], max: ["= 0.09 + block-width / 2", 0.09]}
