format: 1
title: Paint
description: Thin under the brush and thick on the wall, so that it spreads but does not drip.
tags: [latex, emulsion, thinning, plateau]
density: 1300
colour: "#4468c8"
gloss: 0.85
temperature: 20
shear-rates: [0.001, 10000]
illustrative: true
flow:
  model: cross
  zero-shear-viscosity: 100
  infinite-shear-viscosity: 0.1
  time-constant: 20
  exponent: 0.7
