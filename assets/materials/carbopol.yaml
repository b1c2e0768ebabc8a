format: 1
title: Carbopol gel
description: >-
  A clear gel that is a soft spring below its yield stress, and flows above it.
tags: [gel, yield, viscoelastic]
density: 1000
colour: "#4fa8c9"
clarity: 0.8
gloss: 0.9
temperature: 21
shear-rates: [0.001, 500]
source: >-
  A joint fit to the flow curve and to G′ of the Malvern sample in
  github.com/bsaintmichel/read-rheol. It misses them by 4.4%. The model does not follow the measured
  G″.
measured: [flow, temperature, shear-rates]
flow:
  model: saramito
  yield-stress: 13.34
  consistency: 12.75
  flow-index: 0.3011
  shear-modulus: 151.3
  solvent-viscosity: 0.04993
