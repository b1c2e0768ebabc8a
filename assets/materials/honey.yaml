format: 1
title: Honey
description: >-
  Thick, yet as simple as water: stirring never thins it.
tags: [food, thick]
density: 1420
colour: "#e8a317"
clarity: 0.85
gloss: 1
temperature: 20
shear-rates: [0.01, 100]
source: >-
  Viscosity: the top of the range of 2 to 10 Pa·s in OpenStax, University Physics Volume 1, section
  14.7.
measured: [flow, temperature]
flow:
  model: newtonian
  viscosity: 10
