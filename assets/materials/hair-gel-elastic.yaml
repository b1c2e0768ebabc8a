format: 1
title: Hair gel, elastic
description: >-
  The same light gel with its spring: it wobbles below its yield stress, and flows above it.
tags: [bathroom, yield, carbopol, viscoelastic, soft solid]
density: 1000
colour: "#3f9fd8"
clarity: 0.85
gloss: 0.9
temperature: 20
shear-rates: [0.025, 1000]
source: >-
  A fit to the flow sweep of 0.1% Carbopol in github.com/bsaintmichel/read-rheol, which it misses by
  1.2%. The shear modulus is the plateau of G′ in the amplitude sweep of the same sample. The model
  does not follow the measured G″.
measured: [flow, shear-rates]
flow:
  model: saramito
  yield-stress: 10.7
  consistency: 6.939
  flow-index: 0.4006
  shear-modulus: 28.84
  solvent-viscosity: 0.03422
