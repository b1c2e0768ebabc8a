format: 1
title: Thickening paste
description: As runny as syrup when it is handled gently, and hundreds of times thicker under a blow.
tags: [thickening, golf]
density: 1000
colour: "#3fae8c"
gloss: 0.3
temperature: 20
shear-rates: [0.01, 100]
illustrative: true
flow:
  model: carreau
  zero-shear-viscosity: 2
  infinite-shear-viscosity: 0
  time-constant: 0.36
  flow-index: 3
  transition: 4
