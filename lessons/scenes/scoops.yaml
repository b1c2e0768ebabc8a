format: 1
title: One block, and four pieces
description: The same amount of ice cream, whole and in quarters, in air at 30 °C. It is a time-lapse.
parameters:
  gap: {value: 0.012, min: 0, max: 0.012, unit: m, title: Gap between the pieces}
spacing: 0.002
gravity: [0, 0]
duration: 2
playback-speed: 0.5
domain: {min: [0, 0], max: [0.13, 0.08]}
materials:
  ice-cream:
    density: 900
    colour: "#f08fae"
    flow: {model: newtonian, viscosity: 100}
    thermal: {diffusivity: 2e-4, specific-heat: 3000, latent-heat: 2e5, melting-point: -3}
bodies:
  - name: block
    material: ice-cream
    temperature: -4
    box: {min: [0.012, 0.016], max: [0.048, 0.052]}
  - name: pieces
    material: ice-cream
    temperature: -4
    union:
      - shape: &piece
          box: {min: [0.07, 0.016], max: [0.088, 0.034]}
      - {shape: *piece, move: ["= 0.018 + gap", 0]}
      - {shape: *piece, move: [0, "= 0.018 + gap"]}
      - {shape: *piece, move: ["= 0.018 + gap", "= 0.018 + gap"]}
heat-sources:
  - {transfer: 15000, temperature: 30}
