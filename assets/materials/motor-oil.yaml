format: 1
title: Motor oil
description: An SAE 10 engine oil, before the engine has warmed it.
tags: [lubricant, oil]
density: 875
colour: "#a9741f"
clarity: 0.75
gloss: 1
temperature: 30
shear-rates: [0.01, 100000]
source: >-
  Viscosity: OpenStax, University Physics Volume 1, section 14.7.
measured: [flow, temperature]
flow:
  model: newtonian
  viscosity: 0.2
