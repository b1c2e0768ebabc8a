format: 1
title: Sagging beam
description: A rubber beam, held at one end, sags under its own weight as beam theory says.
group: Known answers
order: 78
known-answer: cantilever
dimensions: 2
parameters:
  length: {value: 0.13, min: 0.08, max: 0.146, unit: m, title: Length of the beam}
  thickness: {value: 0.016, min: 0.016, max: 0.032, unit: m, title: Thickness of the beam}
spacing: 0.002
duration: 1.5
playback-speed: 0.5
view: {colouring: stress}
domain: {min: [-0.02, -0.04], max: [0.15, 0.05]}
materials:
  rubber:
    density: 1000
    colour: "#4f9d69"
    flow: {model: newtonian, viscosity: 20000}
    elasticity: {youngs-modulus: 2.0e6, poisson-ratio: 0.3}
bodies:
  - name: beam
    material: rubber
    # Its sides are whole numbers of particles.
    box: {min: [-0.01, 0], max: ["= 0.002 * round(length / 0.002)", "= 0.002 * round(thickness / 0.002)"]}
    hold: {min: [-0.01, 0], max: [0, "= thickness"]}
