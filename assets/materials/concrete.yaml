format: 1
title: Fresh concrete
description: It slumps until its weight no longer beats its yield stress.
tags: [cement, yield, industry]
density: 2400
colour: "#8a929b"
gloss: 0.05
temperature: 20
shear-rates: [0.1, 20]
illustrative: true
flow:
  model: bingham
  yield-stress: 800
  plastic-viscosity: 50
