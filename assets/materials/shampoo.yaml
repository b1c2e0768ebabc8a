format: 1
title: Shampoo
description: Pours like a syrup, and thins as you rub it in.
tags: [bathroom, thinning, plateau]
density: 1030
colour: "#9a6fd0"
clarity: 0.7
gloss: 0.9
temperature: 20
shear-rates: [0.01, 1000]
illustrative: true
flow:
  model: carreau
  zero-shear-viscosity: 6
  infinite-shear-viscosity: 0.01
  time-constant: 0.05
  flow-index: 0.2
