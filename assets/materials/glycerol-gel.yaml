format: 1
title: Glycerol gel
description: >-
  Carbopol in glycerol: a yield stress from the one, and a thickness that warmth takes away from the
  other.
tags: [yield, gel, carbopol, heat, arrhenius]
density: 1260
colour: "#6fb7a8"
clarity: 0.85
gloss: 0.95
temperature: 20
shear-rates: [0.001, 100]
source: >-
  A master curve of every fifth point of caggioni_carbopol_glycerin_temp, at 20, 30 and 40 °C, in
  github.com/rheopy/rheodata. The fit misses it by 5.2%. The activation energy is that of the stress
  at 0.3 1/s, and the diffusivity is illustrative.
measured: [flow, thermal, temperature, shear-rates]
flow:
  model: herschel-bulkley
  yield-stress: 6.138
  consistency: 108.4
  flow-index: 0.5131
thermal:
  diffusivity: 1e-7
  reference-temperature: 20
  activation-energy: 29100
