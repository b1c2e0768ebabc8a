format: 1
title: One racer
description: A blob of the ramp race, on a slope of 18 degrees.
spacing: 0.0024
duration: 3
playback-speed: 0.5
domain: {min: [0, 0], max: [0.26, 0.14]}
materials:
  racer:
    density: 1000
    colour: "#0072b2"
    flow: {model: newtonian, viscosity: 10}
bodies:
  - name: blob
    material: racer
    box: {min: [0.022, 0.09], max: [0.066, 0.126], rounding: 0.008}
    rotate: {degrees: -18, about: [0, 0.09]}
  - name: ramp
    obstacle: {}
    colour: "#b8bfc7"
    polygon: {points: [[0, 0], [0.26, 0], [0.26, 0.0055], [0, 0.09]]}
