format: 1
title: Rod climbing
description: A spinning rod flings a plain liquid outward. Polymers wound round it squeeze inward, and the liquid climbs.
group: Elastic liquids
order: 63
dimensions: 3
parameters:
  spin: {value: 45, min: 0, max: 55, unit: rad/s, title: Spin of the rod}
  rod-radius: {value: 0.01, min: 0.0075, max: 0.015, unit: m, title: Radius of the rod}
spacing: 0.0025
duration: 1
# A longer step would hide the control's dip.
time-step: = 0.11 / max(spin, 5)
playback-speed: 0.25
view: {control: true, poster: 1}
domain: {min: [-0.035, 0, -0.035], max: [0.035, 0.055, 0.035], walls: {bottom: {slip: true}}}
materials:
  Polymer solution:
    density: 1000
    colour: "#c8506e"
    flow: {model: maxwell, viscosity: 1.5, relaxation-time: 0.09, solvent-viscosity: 0.5}
bodies:
  - name: pool
    material: Polymer solution
    box: {min: [-0.035, 0, -0.035], max: [0.035, 0.0175, 0.035]}
  - name: rod
    obstacle: {}
    cylinder: {from: [0, -0.01, 0], to: [0, 0.055, 0], radius: = rod-radius}
    motion: {spin: = spin, axis: y}
instruments:
  - {name: level, gauge: {body: pool}}
sweep: {vary: spin, values: [15, 30, 45], measure: top of level}
