format: 1
title: Water
description: The runniest everyday liquid.
tags: [drink, thin]
density: 998.2
colour: "#3d9be0"
clarity: 1
gloss: 1
temperature: 20
shear-rates: [0.001, 100000]
source: >-
  Viscosity: OpenStax, University Physics Volume 1, section 14.7. Density: Wolfram System Modeler,
  Hydraulic.Media.Water20.
measured: [flow, density, temperature]
flow:
  model: newtonian
  viscosity: 0.001002
