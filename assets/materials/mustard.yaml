format: 1
title: Mustard
description: Stays on the sausage, and spreads under a knife.
tags: [food, yield]
density: 1080
colour: "#d6a510"
gloss: 0.6
temperature: 20
shear-rates: [0.1, 300]
illustrative: true
flow:
  model: herschel-bulkley
  yield-stress: 40
  consistency: 15
  flow-index: 0.4
