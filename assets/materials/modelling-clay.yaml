format: 1
title: Modelling clay
description: Springs back from a touch, and keeps the dent of a push.
tags: [toy, plasticine, plastic, solid]
density: 1500
colour: "#3f9d5a"
gloss: 0.1
temperature: 20
shear-rates: [0.01, 100]
illustrative: true
flow:
  model: newtonian
  viscosity: 20
elasticity:
  youngs-modulus: 500000
  poisson-ratio: 0.42
  elastic-limit: 0.02
