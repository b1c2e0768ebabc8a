format: 1
title: Putty
description: >-
  Silicone putty: it bounces when thrown and puddles when left. Softer than the toy, so that it
  puddles in seconds.
tags: [toy, viscoelastic, silly, bouncing]
density: 1100
colour: "#e77fb3"
gloss: 0.4
temperature: 20
shear-rates: [0.001, 30]
illustrative: true
flow:
  model: maxwell
  viscosity: 800
  relaxation-time: 0.03
