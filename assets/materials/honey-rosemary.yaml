format: 1
title: Rosemary honey
description: >-
  Forty degrees of warmth make it forty times as runny. In a tank at 20 °C it is stiffer than its
  curves, which are for 30 °C.
tags: [food, thick, heat, wlf]
density: 1420
colour: "#e6b73a"
clarity: 0.85
gloss: 1
temperature: 30
shear-rates: [0.01, 100]
source: >-
  Viscosities of 6.12, 0.603 and 0.145 Pa·s at 30, 50 and 70 °C, from the abstract of Polish Journal
  of Food and Nutrition Sciences 68, 217 (2018). The WLF law passes through all three. The
  diffusivity is illustrative.
measured: [flow, thermal, temperature]
surface-tension: 0.06
flow:
  model: newtonian
  viscosity: 6.12
thermal:
  diffusivity: 1.4e-7
  reference-temperature: 30
  wlf-c1: 4.222
  wlf-c2: 63.89
