format: 1
title: Drilling mud, oil-based
description: >-
  Drops of brine and grains of rock in oil, for wells that water would harm.
tags: [yield, industry, emulsion, mud]
density: 1370
colour: "#5c4d3c"
gloss: 0.7
temperature: 20
shear-rates: [1, 316]
source: >-
  A fit to rheogram 26, "Versatec 1.37sg 20degC", in
  github.com/Open-Source-Drilling-Community/YPLCalibrationFromRheometer. It misses it by 2.1%.
measured: [flow, density, temperature, shear-rates]
flow:
  model: herschel-bulkley
  yield-stress: 1.623
  consistency: 0.5175
  flow-index: 0.6594
