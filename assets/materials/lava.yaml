format: 1
title: Lava
description: >-
  Molten basalt: a runny lava, and still fifty times as thick as honey.
tags: [rock, volcano, yield]
density: 2700
colour: "#f0581a"
gloss: 0.2
temperature: 1150
shear-rates: [0.001, 10]
illustrative: true
flow:
  model: bingham
  yield-stress: 100
  plastic-viscosity: 500
