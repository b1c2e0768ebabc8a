format: 1
title: Bottled ketchup
description: Set firm after a rest, and runny for a while after a shake.
tags: [food, thixotropic, memory]
density: 1100
colour: "#a81e24"
gloss: 0.95
temperature: 20
shear-rates: [0.01, 300]
illustrative: true
flow:
  model: thixotropic
  yield-stress: 60
  consistency: 8
  flow-index: 0.4
  broken-fraction: 0.2
  rest-time: 10
  breakdown: 0.1
