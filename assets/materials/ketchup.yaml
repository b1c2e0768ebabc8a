format: 1
title: Ketchup
description: Thins sharply when sheared, so a golf ball plunges in.
tags: [food, thinning, golf]
density: 1000
colour: "#c8281e"
gloss: 0.95
temperature: 20
shear-rates: [1, 1000]
source: >-
  Flow curve: Li et al., A Unified Particle-Based Solver for Non-Newtonian Behaviors Simulation,
  which takes it from Bottiglieri (1991).
measured: [flow]
flow:
  model: power-law
  consistency: 5.86
  flow-index: 0.26
