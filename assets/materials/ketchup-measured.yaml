format: 1
title: Ketchup, measured
description: >-
  A ketchup with no added gum. It has a yield stress, and is about three times as thick as that of
  the golf scenes.
tags: [food, yield, thinning]
density: 1100
colour: "#b92a1c"
gloss: 0.95
temperature: 25
shear-rates: [1, 100]
source: >-
  The control ketchup of Koocheki et al., International Journal of Food Science and Technology 44,
  596 (2009), as quoted in github.com/karenkhachatryan-lab/rheology-fit.
measured: [flow, temperature]
flow:
  model: herschel-bulkley
  yield-stress: 4.41
  consistency: 16.18
  flow-index: 0.25
