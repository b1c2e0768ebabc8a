format: 1
title: Bentonite slurry
description: >-
  Clay in salt water: the plainest drilling mud.
tags: [clay, yield, industry, mud]
density: 1050
colour: "#a3977c"
gloss: 0.3
temperature: 20
shear-rates: [1, 341]
source: >-
  A fit to rheogram 2, "Bentonite NaCl Unweighted 20degC", in
  github.com/Open-Source-Drilling-Community/YPLCalibrationFromRheometer. It misses it by 1.8%.
measured: [flow, temperature, shear-rates]
flow:
  model: herschel-bulkley
  yield-stress: 1.796
  consistency: 0.7437
  flow-index: 0.5109
