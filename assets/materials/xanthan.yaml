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
shear-rates: [0.1, 100]
source: >-
  A joint fit to the first flow sweep and the frequency sweep of 1% xanthan in
  github.com/ivan-pi/rheology_lab, with the longest relaxation time held at 100 s. It misses them by
  6.9%. Below 0.1 1/s the stress was still building up, and those readings were left out.
measured: [flow, temperature, shear-rates]
surface-tension: 0.07
flow:
  model: ptt
  epsilon: 10
  modes:
    - {viscosity: 1110, relaxation-time: 100}
    - {viscosity: 28.34, relaxation-time: 5.035}
    - {viscosity: 5.027, relaxation-time: 0.7202}
    - {viscosity: 0.9805, relaxation-time: 0.1009}
    - {viscosity: 0.2764, relaxation-time: 0.009553}
