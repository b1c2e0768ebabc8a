format: 1
title: Microgel paste
description: >-
  Soft, swollen beads of polymer, packed until they press on each other.
tags: [yield, gel, pnipam, laboratory]
density: 1000
colour: "#9db7e0"
clarity: 0.5
gloss: 0.8
temperature: 10
shear-rates: [0.02, 279]
source: >-
  A fit to the curve at a volume fraction of 0.88 in figure 3 of Ghosh et al.,
  doi:10.1039/C8SM02014K, as digitised in github.com/rheopy/rheofit. It misses it by 1.5%.
measured: [flow, shear-rates]
flow:
  model: herschel-bulkley
  yield-stress: 8.302
  consistency: 5.956
  flow-index: 0.4781
