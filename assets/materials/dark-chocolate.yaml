format: 1
title: Molten dark chocolate
description: Thicker than milk chocolate, and harder to start.
tags: [food, yield]
density: 1270
colour: "#47281a"
gloss: 0.8
temperature: 40
shear-rates: [2, 50]
source: >-
  Flow curve: NETZSCH glossary, Casson Analysis, dark chocolate.
measured: [flow]
flow:
  model: casson
  yield-stress: 29.02
  plastic-viscosity: 6.056
