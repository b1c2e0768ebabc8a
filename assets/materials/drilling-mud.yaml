format: 1
title: Drilling mud
description: >-
  Clay in water: it pumps easily, and holds up rock chips when the pump stops.
tags: [bentonite, clay, yield, industry]
density: 1200
colour: "#8b7d66"
gloss: 0.3
temperature: 25
shear-rates: [5, 1000]
illustrative: true
flow:
  model: herschel-bulkley
  yield-stress: 5
  consistency: 0.4
  flow-index: 0.65
