format: 1
title: Shampoo, micellar
description: >-
  Soap molecules joined into long, tangled worms, with some polymer: the base of a shampoo.
tags: [bathroom, surfactant, wormlike, micelles, thinning, viscoelastic]
density: 1030
colour: "#8a5fc8"
clarity: 0.7
gloss: 0.9
temperature: 20
shear-rates: [0.01, 100]
source: >-
  A fit to 15 points of the flow curve of caggioni_wlm_polymer_temp_series in
  github.com/rheopy/rheodata, with the mobility held at 0.5. It misses them by 0.94%. The relaxation
  times follow from where it thins, and no elasticity was measured.
measured: [flow, temperature, shear-rates]
surface-tension: 0.037
flow:
  model: giesekus
  modes:
    - {viscosity: 4.235, relaxation-time: 5.99, mobility: 0.5}
    - {viscosity: 4.767, relaxation-time: 0.4752, mobility: 0.5}
    - {viscosity: 4.406, relaxation-time: 0.02218, mobility: 0.5}
