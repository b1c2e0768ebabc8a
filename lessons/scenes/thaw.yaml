format: 1
title: A cube that thaws
description: A frozen cube takes in heat at a steady rate, all through.
spacing: 0.003
duration: 5
domain: {min: [0, 0], max: [0.09, 0.05]}
materials:
  ice-cream:
    density: 900
    colour: "#f08fae"
    flow: {model: newtonian, viscosity: 10}
    thermal: {diffusivity: 1e-5, specific-heat: 3000, latent-heat: 2e5, melting-point: -3}
bodies:
  - name: cube
    material: ice-cream
    temperature: -18
    box: {min: [0.03, 0], max: [0.06, 0.03]}
heat-sources:
  - {rate: 20, temperature: 100}
