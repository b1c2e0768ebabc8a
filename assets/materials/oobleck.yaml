format: 1
title: Oobleck
description: >-
  Cornstarch in water: it pours when handled gently and jams when hit.
tags: [thickening, jamming, cornstarch]
density: 1300
colour: "#b9dfa5"
gloss: 0.1
temperature: 20
shear-rates: [0.01, 100]
illustrative: true
flow:
  model: wyart-cates
  solvent-viscosity: 0.01
  volume-fraction: 0.58
  onset-stress: 100
