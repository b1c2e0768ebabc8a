format: 1
title: Drilling mud, measured
description: >-
  A weighted brine, thickened with xanthan so that it carries rock up a well.
tags: [yield, industry, xanthan]
density: 1500
colour: "#7d705a"
gloss: 0.3
temperature: 20
shear-rates: [1, 316]
source: >-
  A fit to rheogram 18, "KCl Xan 1.50sg 20degC", in
  github.com/Open-Source-Drilling-Community/YPLCalibrationFromRheometer. It misses it by 1.1%.
measured: [flow, density, temperature, shear-rates]
flow:
  model: herschel-bulkley
  yield-stress: 2.362
  consistency: 1.054
  flow-index: 0.4546
