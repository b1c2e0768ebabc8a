format: 1
title: Xanthan gum
description: >-
  One part in a hundred of water: the thickener of salad dressing. It thins steeply, and springs
  back.
tags: [food, polymer, thinning, viscoelastic]
density: 1000
colour: "#c9b98a"
clarity: 0.6
gloss: 0.8
temperature: 20
shear-rates: [0.01, 100]
source: >-
  A joint fit to the flow curve and the frequency sweep of 1% xanthan in
  github.com/ivan-pi/rheology_lab. It misses them by 14%.
measured: [flow, temperature, shear-rates]
surface-tension: 0.07
flow:
  model: ptt
  modes:
    - {viscosity: 204.6, relaxation-time: 13.17, epsilon: 7.641}
    - {viscosity: 4.614, relaxation-time: 0.6276, epsilon: 7.641}
    - {viscosity: 0.8026, relaxation-time: 0.08545, epsilon: 7.641}
    - {viscosity: 0.2408, relaxation-time: 0.007899, epsilon: 7.641}
