format: 1
title: Olive oil
description: >-
  Thicker than water, yet lighter: thick is not dense.
tags: [food, oil]
density: 920
colour: "#b5b02c"
clarity: 0.85
gloss: 1
temperature: 25
shear-rates: [0.01, 10000]
source: >-
  Viscosity: preproom.org, Viscosity of Liquids. Density, at 0 °C: OpenStax, University Physics
  Volume 1, section 14.1. Surface tension, at 20 °C: OpenStax, College Physics, "Cohesion and
  Adhesion in Liquids". That book gives a higher viscosity, 0.138 Pa·s at 20 °C.
measured: [flow, density, surface-tension]
surface-tension: 0.032
flow:
  model: newtonian
  viscosity: 0.081
