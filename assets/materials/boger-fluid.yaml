format: 1
title: Boger fluid
description: >-
  A little long polymer in a thick oil. It is elastic, yet does not thin, so it shows what
  elasticity alone does.
tags: [polymer, viscoelastic, oldroyd]
density: 880
colour: "#d1a05a"
clarity: 0.75
gloss: 0.9
temperature: 20
shear-rates: [0.01, 10]
source: >-
  Fluid S1, polyisobutylene in polybutene and kerosene, of Phan-Thien et al. (1985), table 1, as
  quoted in github.com/nigeldhlamini/isothermal-squeeze-film-giesekus. The quotation gives no units,
  and SI is inferred.
measured: [flow]
surface-tension: 0.03
flow:
  model: maxwell
  viscosity: 39.7
  relaxation-time: 0.93
  solvent-viscosity: 15.8
