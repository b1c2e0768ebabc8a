format: 1
title: Blood
description: >-
  Its red cells clump at rest and line up in fast flow, so it thins between two plateaus.
tags: [body, thinning, plateau]
density: 1050
colour: "#8e1423"
clarity: 0.1
gloss: 0.9
temperature: 37
shear-rates: [0.01, 1000]
source: >-
  Flow curve: the Carreau example in the FEBio feature manual, which cites Cho and Kensey (1991).
  Density: OpenStax, University Physics Volume 1, section 14.1. Surface tension: OpenStax,
  College Physics, "Cohesion and Adhesion in Liquids".
measured: [flow, density, surface-tension]
surface-tension: 0.058
flow:
  model: carreau
  zero-shear-viscosity: 0.056
  infinite-shear-viscosity: 0.0035
  time-constant: 3.3
  flow-index: 0.36
