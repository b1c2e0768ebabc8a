format: 1
title: Molten polyethylene
description: >-
  Low-density polyethylene, as it is blown into film. It remembers for minutes, and swells out of a
  die.
tags: [plastic, polymer, industry, viscoelastic, ldpe]
density: 780
colour: "#8aa7b8"
clarity: 0.5
gloss: 0.8
temperature: 160
shear-rates: [0.003, 3]
source: >-
  A joint fit to the frequency sweep of Dow LDPE 150R, and to the last stress of each of its seven
  start-ups of shear, in github.com/jorge-ramirez-upm/RepTate. It misses them by 2.9%. The faster
  start-ups had not quite settled, and stretching was not fitted.
measured: [flow, temperature, shear-rates]
surface-tension: 0.027
flow:
  model: giesekus
  solvent-viscosity: 193.1
  modes:
    - {viscosity: 163200, relaxation-time: 598.7, mobility: 0.4894}
    - {viscosity: 134800, relaxation-time: 72.59, mobility: 0.4894}
    - {viscosity: 59360, relaxation-time: 9.53, mobility: 0.4894}
    - {viscosity: 19330, relaxation-time: 1.255, mobility: 0.4894}
    - {viscosity: 5147, relaxation-time: 0.1551, mobility: 0.4894}
    - {viscosity: 1148, relaxation-time: 0.01632, mobility: 0.4894}
