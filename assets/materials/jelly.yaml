format: 1
title: Jelly
description: A soft solid that wobbles and springs back.
tags: [food, gelatin, elastic, solid]
density: 1050
colour: "#e0457b"
clarity: 0.7
gloss: 0.9
temperature: 20
shear-rates: [0.01, 100]
illustrative: true
flow:
  model: newtonian
  viscosity: 2
elasticity:
  youngs-modulus: 10000
  poisson-ratio: 0.45
