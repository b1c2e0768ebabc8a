format: 1
title: Die swell
description: A melt that was stretched in the die springs out wider, and more so the faster it flows.
group: Elastic liquids
order: 64
dimensions: 2
parameters:
  speed: {value: 0.1, min: 0.02, max: 0.16, unit: m/s, title: Mean speed in the die}
  die-length: {value: 0.027, min: 0.012, max: 0.036, unit: m, title: Length of the die}
spacing: 0.00075
quality: {draft: 0.000857, fine: 0.0005}
duration: = 0.12 / speed
playback-speed: 0.12
view: {control: true, poster: 0.55}
domain: {min: [-0.021, -0.045], max: [0.021, "= die-length + 0.0015"]}
materials:
  melt:
    density: 900
    colour: "#2a9d8f"
    clarity: 0.5
    gloss: 0.8
    flow: {model: maxwell, viscosity: 8000, relaxation-time: 0.05, solvent-viscosity: 2000}
bodies:
  - name: melt
    material: melt
    box: {min: [-0.006, 0], max: [0.006, "= die-length"]}
  - name: feed
    material: melt
    nozzle: {center: [0, "= die-length + 0.0004"], diameter: 0.012}
    velocity: [0, "= -speed"]
  - name: left lip
    obstacle: {}
    polygon: {points: [[-0.006, 0], [-0.006, 0.05], [-0.012, 0.05], [-0.012, 0.006]]}
  - name: right lip
    obstacle: {}
    polygon: {points: [[0.006, 0], [0.006, 0.05], [0.012, 0.05], [0.012, 0.006]]}
  - name: drain
    outlet: {}
    box: {min: [-0.021, -0.045], max: [0.021, -0.042]}
instruments:
  - {name: jet, flow-meter: {from: [-0.019, -0.024], to: [0.019, -0.024]}}
sweep: {vary: speed, values: [0.025, 0.05, 0.075, 0.1, 0.125], measure: width of jet}
