format: 1
title: Filament
description: Two plates part. Stretched polymers hold a thread together long after a plain liquid's has drained away.
group: Elastic liquids
order: 66
dimensions: 2
parameters:
  lift: {value: 0.036, min: 0.01, max: 0.045, unit: m, title: How far the plates part}
  lift-time: {value: 0.2, min: 0.1, max: 1, unit: s, title: How long they take}
spacing: 0.0007
quality: {draft: 0.00091}
duration: 3
playback-speed: 0.25
view: {control: true, poster: 1.2}
domain: {min: [-0.035, 0], max: [0.035, 0.063]}
materials:
  Polymer solution:
    density: 1000
    colour: "#7b5ea7"
    surface-tension: 0.06
    contact-angle: 40
    flow: {model: maxwell, viscosity: 4, relaxation-time: 1, solvent-viscosity: 1}
bodies:
  - name: sample
    material: Polymer solution
    box: {min: [-0.0266, 0], max: [0.0266, 0.0091]}
  - name: plate
    obstacle: {}
    box: {min: [-0.031, 0.0091], max: [0.031, 0.0131]}
    motion: {smooth: true, path: [{time: = lift-time, move: [0, = lift]}]}
instruments:
  - {name: neck, flow-meter: {from: [-0.015, "= 0.0091 + 0.6 * lift"], to: [0.015, "= 0.0091 + 0.6 * lift"]}}
sweep: {vary: viscosity, values: [4, 8, 16, 32], measure: width of neck}
