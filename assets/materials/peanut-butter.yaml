format: 1
title: Peanut butter
description: So stiff that a spoon stands in it.
tags: [food, yield, paste]
density: 1100
colour: "#b9803f"
gloss: 0.3
temperature: 20
shear-rates: [0.01, 50]
illustrative: true
flow:
  model: herschel-bulkley
  yield-stress: 1000
  consistency: 250
  flow-index: 0.6
