format: 1
title: Dense emulsion
description: >-
  Four parts of castor oil as drops in one of water: the mayonnaise of the laboratory.
tags: [yield, oil, mayonnaise, laboratory]
density: 970
colour: "#e9d9a6"
gloss: 0.6
temperature: 20
shear-rates: [0.001, 1000]
source: >-
  A fit to the curve at 80% oil in figure 2 of Dekker et al., doi:10.1016/j.jnnfm.2018.08.006, as
  digitised in github.com/rheopy/rheofit. It misses it by 2.0%.
measured: [flow, shear-rates]
flow:
  model: herschel-bulkley
  yield-stress: 28.66
  consistency: 12.84
  flow-index: 0.4463
