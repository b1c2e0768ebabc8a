format: 1
title: Cornstarch
description: A mildly thickening paste that stops a golf ball. For the real thing, see Oobleck.
tags: [food, thickening, golf]
density: 1000
colour: "#e6d9b8"
gloss: 0.05
temperature: 20
shear-rates: [1, 1000]
source: >-
  The golf-ball scene of Li et al., A Unified Particle-Based Solver for Non-Newtonian Behaviors
  Simulation. Its values were chosen for an animation, not measured.
illustrative: true
flow:
  model: power-law
  consistency: 20
  flow-index: 1.1
