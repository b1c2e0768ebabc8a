format: 1
title: Mayonnaise
description: Oil drops packed so tightly that it holds a peak.
tags: [food, yield, emulsion]
density: 950
colour: "#f0e2a4"
gloss: 0.6
temperature: 20
shear-rates: [0.01, 300]
illustrative: true
flow:
  model: herschel-bulkley
  yield-stress: 80
  consistency: 25
  flow-index: 0.45
