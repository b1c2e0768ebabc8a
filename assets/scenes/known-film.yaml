format: 1
title: Film on a slope
description: A layer of paint runs down a slope, seen with the slope laid flat.
group: Known answers
order: 72
known-answer: channel
dimensions: 2
parameters:
  slope: {value: 30, min: 5, max: 60, unit: °, title: Slope}
  depth: {value: 0.01, min: 0.005, max: 0.02, unit: m, title: Depth of the layer}
spacing: "= depth / 20"
gravity: ["= 9.81 * sin(radians(slope))", "= -round(9810 * cos(radians(slope))) / 1000"]
duration: 1.5
playback-speed: 0.25
view: {colouring: speed, particles: true}
domain: {min: [0, 0], max: ["= 2.6 * depth", "= 1.6 * depth"], periodic: [x]}
materials:
  paint:
    density: 1000
    colour: "#3f7fbf"
    flow: {model: power-law, consistency: 5, flow-index: 0.7}
bodies:
  - name: paint
    material: paint
    box: {min: [0, 0], max: ["= 2.6 * depth", "= depth"]}
