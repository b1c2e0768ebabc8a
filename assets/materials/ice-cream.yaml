format: 1
title: Ice cream
description: >-
  Frozen below −3 °C, and runny once it has taken up its latent heat. Its curve is the melt's.
  Heat spreads far faster than in the real thing.
tags: [food, heat, melt]
density: 600
colour: "#f4c9d0"
gloss: 0.2
temperature: 0
shear-rates: [0.001, 100]
illustrative: true
flow:
  model: newtonian
  viscosity: 3
thermal:
  diffusivity: 2e-5
  specific-heat: 3000
  latent-heat: 2e5
  melting-point: -3
  temperature-sensitivity: 0.03
  reference-temperature: 0
