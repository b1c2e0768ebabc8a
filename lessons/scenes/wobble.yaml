format: 1
title: A cube of gel on a plate
description: The plate shakes to and fro three times, and then rests.
parameters:
  shake: {value: 0.0005, min: 0, max: 0.012, unit: m, title: Size of the shake}
spacing: 0.0015
duration: 1.5
playback-speed: 0.25
domain: {min: [0, 0], max: [0.12, 0.06]}
materials:
  gel:
    density: 1000
    colour: "#59b7d6"
    flow: {model: saramito, yield-stress: 200, consistency: 10, flow-index: 0.5, shear-modulus: 1000, solvent-viscosity: 2}
bodies:
  - name: cube
    material: gel
    box: {min: [0.045, 0.006], max: [0.075, 0.036]}
    paint: {stripes: {colours: [material, white], width: 0.006, direction: x}}
  - name: plate
    obstacle: {}
    colour: "#b8bfc7"
    box: {min: [0.015, 0], max: [0.105, 0.006]}
    motion: {oscillate: {move: ["= shake", 0], frequency: 5}, stop: 0.6}
