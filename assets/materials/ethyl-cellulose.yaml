format: 1
title: Ethyl cellulose solution
description: >-
  A thick polymer solution, of the kind used in inks and coatings. It thins gently beyond its
  plateau.
tags: [polymer, thinning, plateau, ink, industry]
density: 900
colour: "#c7a9d9"
clarity: 0.7
gloss: 0.9
temperature: 20
shear-rates: [0.1, 1000]
source: >-
  A fit to ec_shear_viscosity_10-00.csv in github.com/mirandi1/pyRheo. It misses it by 1.8%.
measured: [flow, shear-rates]
surface-tension: 0.028
flow:
  model: carreau
  zero-shear-viscosity: 30.58
  infinite-shear-viscosity: 0
  time-constant: 0.191
  flow-index: 0.5284
  transition: 0.9004
