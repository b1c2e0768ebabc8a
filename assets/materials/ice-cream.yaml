format: 1
title: Ice cream
description: >-
  Holds its shape when cold, and runs when warm. Heat spreads far faster than in the real thing.
tags: [food, heat, melt]
density: 600
colour: "#f4c9d0"
gloss: 0.2
temperature: -10
shear-rates: [0.001, 100]
illustrative: true
flow:
  model: newtonian
  viscosity: 1000
thermal:
  diffusivity: 2e-5
  temperature-sensitivity: 0.2
  reference-temperature: -10
