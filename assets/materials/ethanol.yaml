format: 1
title: Ethanol
description: >-
  As runny as water, with less than a third of its surface tension.
tags: [alcohol, thin, surface]
density: 790
colour: "#7fb5a8"
clarity: 1
gloss: 1
temperature: 20
shear-rates: [0.001, 100000]
source: >-
  OpenStax, College Physics, the tables of viscosity, density and surface tension.
measured: [flow, density, surface-tension, temperature]
surface-tension: 0.0223
flow:
  model: newtonian
  viscosity: 0.0012
