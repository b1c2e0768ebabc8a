format: 1
title: Molten chocolate
description: Milk chocolate, whose small yield stress sets how thickly it coats.
tags: [food, yield, milk]
density: 1270
colour: "#7a4a28"
gloss: 0.8
temperature: 40
shear-rates: [2, 50]
source: >-
  Flow curve: NETZSCH glossary, Casson Analysis, milk chocolate.
measured: [flow]
flow:
  model: casson
  yield-stress: 14.28
  plastic-viscosity: 1.863
