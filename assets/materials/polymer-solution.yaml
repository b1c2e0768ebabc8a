format: 1
title: Polymer solution
description: >-
  Long, straight chains in water: the elastic liquid of the textbooks, with a plateau at rest.
tags: [polymer, thinning, plateau, viscoelastic]
density: 1000
colour: "#5f9ea0"
clarity: 0.85
gloss: 0.95
temperature: 25
shear-rates: [0.01, 1000]
source: >-
  A joint fit to every second point of the flow curve and, from 0.25 rad/s up, of the frequency
  sweep of caggioni_linear_polymer in github.com/rheopy/rheodata. It misses them by 2.2%.
measured: [flow, temperature, shear-rates]
surface-tension: 0.06
flow:
  model: giesekus
  mobility: 0.5
  solvent-viscosity: 0.0282
  modes:
    - {viscosity: 0.4569, relaxation-time: 0.7127}
    - {viscosity: 0.685, relaxation-time: 0.1765}
    - {viscosity: 0.5686, relaxation-time: 0.04656}
    - {viscosity: 0.3172, relaxation-time: 0.008281}
