format: 1
title: Hair gel
description: A light gel of Carbopol, the thickener in hair gel. Bubbles hang in it for ever.
tags: [bathroom, yield, carbopol]
density: 1000
colour: "#58b6e8"
clarity: 0.85
gloss: 0.9
temperature: 20
shear-rates: [0.025, 1000]
source: >-
  Flow curve and range of rates: a fit to the TA TRIOS flow sweep of 0.1% Carbopol in
  github.com/bsaintmichel/read-rheol.
measured: [flow, shear-rates]
flow:
  model: herschel-bulkley
  yield-stress: 10.47
  consistency: 4.726
  flow-index: 0.41
