format: 1
title: Glycerol
description: The clear, syrupy standard of the laboratory.
tags: [glycerin, laboratory]
density: 1260
colour: "#8fc4c9"
clarity: 0.95
gloss: 1
temperature: 20
shear-rates: [0.001, 1000]
source: >-
  OpenStax, University Physics Volume 1: viscosity from section 14.7, and density, at 0 °C, from
  section 14.1. Surface tension, at 20 °C: OpenStax, College Physics, "Cohesion and Adhesion in
  Liquids".
measured: [flow, density, surface-tension, temperature]
surface-tension: 0.0631
flow:
  model: newtonian
  viscosity: 1.5
