format: 1
title: Gellan gum
description: >-
  One part in two hundred of water, too little to set. It pours, and thins when stirred.
tags: [food, polymer, thinning, viscoelastic]
density: 1000
colour: "#b7c48e"
clarity: 0.75
gloss: 0.85
temperature: 20
shear-rates: [0.01, 100]
source: >-
  A joint fit to the falling flow sweep and the frequency sweep of 0.5% gellan in
  github.com/ivan-pi/rheology_lab. It misses them by 8.3%.
measured: [flow, temperature, shear-rates]
surface-tension: 0.07
flow:
  model: giesekus
  mobility: 0.5
  solvent-viscosity: 0.07923
  modes:
    - {viscosity: 0.6148, relaxation-time: 2.937}
    - {viscosity: 0.3094, relaxation-time: 0.3402}
    - {viscosity: 0.2247, relaxation-time: 0.1013}
    - {viscosity: 0.1729, relaxation-time: 0.02772}
