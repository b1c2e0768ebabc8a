format: 1
title: Ketchup, elastic
description: >-
  A soft solid until it is pushed past its yield stress, with G′ above G″, as real ketchup is.
tags: [food, yield, thinning, viscoelastic, soft solid]
density: 1100
colour: "#b3301f"
gloss: 0.95
temperature: 25
shear-rates: [1, 100]
source: >-
  The yield stress, consistency and flow index are the measured ones of ketchup-measured. The shear
  modulus and the solvent viscosity are illustrative.
measured: [temperature]
flow:
  model: saramito
  yield-stress: 4.41
  consistency: 16.18
  flow-index: 0.25
  shear-modulus: 300
  solvent-viscosity: 0.02
