format: 1
title: Water, for drops
description: >-
  Water with its surface tension, which matters in anything smaller than a few centimetres.
tags: [thin, surface, capillary]
density: 998.2
colour: "#2f8fd6"
clarity: 1
gloss: 1
temperature: 20
shear-rates: [0.001, 100000]
source: >-
  Viscosity and density: as for water. Surface tension: OpenStax, College Physics, "Cohesion and
  Adhesion in Liquids".
measured: [flow, density, surface-tension, temperature]
surface-tension: 0.0728
flow:
  model: newtonian
  viscosity: 0.001002
