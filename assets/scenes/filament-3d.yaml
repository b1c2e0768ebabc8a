format: 1
title: Filament
description: Two plates part, and surface tension squeezes the thread. Polymers resist, so it thins by equal shares in equal times.
group: Elastic liquids
order: 66
dimensions: 3
parameters:
  lift: {value: 0.008, min: 0.004, max: 0.009, unit: m, title: How far the plates part}
  lift-time: {value: 0.04, min: 0.02, max: 0.1, unit: s, title: How long they take}
spacing: 0.00025
duration: 0.29
gravity: [0, 0, 0]
playback-speed: 0.03
view: {control: true, poster: 0.18, camera: {yaw: 0, pitch: 8}}
# The back wall is a plane of symmetry, so only the front half is computed.
domain: {min: [-0.0045, -0.001, 0], max: [0.0045, 0.0135, 0.0045], walls: {back: {symmetry: true}}}
materials:
  Polymer solution:
    density: 1000
    colour: "#7b5ea7"
    surface-tension: 0.06
    contact-angle: 40
    flow: {model: maxwell, viscosity: 0.25, relaxation-time: 0.1, solvent-viscosity: 0.1}
bodies:
  - name: sample
    material: Polymer solution
    cylinder: {from: [0, 0, 0], to: [0, 0.0035, 0], radius: 0.003}
  - name: base
    obstacle: {}
    cylinder: {from: [0, -0.001, 0], to: [0, 0, 0], radius: 0.0033}
  - name: plate
    obstacle: {}
    cylinder: {from: [0, 0.0035, 0], to: [0, 0.0045, 0], radius: 0.0033}
    motion: {smooth: true, path: [{time: = lift-time, move: [0, = lift, 0]}]}
instruments:
  - {name: neck, flow-meter: {from: [-0.004, "= (0.0035 + lift) / 2", 0], to: [0.004, "= (0.0035 + lift) / 2", 0]}}
sweep: {vary: viscosity, values: [0.25, 0.5, 1], measure: width of neck}
