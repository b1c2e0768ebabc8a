format: 1
title: Milk
description: Three times as thick as water, and as simple.
tags: [drink, thin]
density: 1030
colour: "#f2efe6"
gloss: 0.7
temperature: 20
shear-rates: [1, 10000]
source: >-
  Viscosity: OpenStax, University Physics Volume 1, section 14.7.
measured: [flow, temperature]
flow:
  model: newtonian
  viscosity: 0.003
