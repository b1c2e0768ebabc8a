format: 1
title: Inclined plane
description: A layer of mud on a slope, seen with the slope laid flat. The tilt at which it starts gives its yield stress.
group: Classic experiments
order: 38.6
known-answer: channel
dimensions: 2
parameters:
  slope: {value: 30, min: 0, max: 60, unit: °, title: Slope}
  depth: {value: 0.01, min: 0.004, max: 0.02, unit: m, title: Depth of the layer}
spacing: "= depth / 24"
gravity: ["= 9.81 * sin(radians(slope))", "= -9.81 * cos(radians(slope))"]
duration: 1
playback-speed: 0.25
view: {colouring: speed, particles: true}
domain: {min: [0, 0], max: ["= 2 * depth", "= 1.5 * depth"], periodic: [x]}
materials:
  mud:
    density: 1000
    colour: "#8a6a48"
    gloss: 0.3
    flow: {model: bingham, yield-stress: 20, plastic-viscosity: 2}
bodies:
  - name: mud
    material: mud
    box: {min: [0, 0], max: ["= 2 * depth", "= depth"]}
instruments:
  - {name: meter, flow-meter: {from: ["= 1.9 * depth", 0], to: ["= 1.9 * depth", "= 1.3 * depth"]}}
  - {name: across, profile: {from: ["= 0.16 * depth", 0], to: ["= 0.16 * depth", "= depth"]}}
sweep: {vary: slope, values: [0, 5, 10, 15, 20, 25, 30, 40], measure: flow-rate of meter}
