# A time-lapse: heat spreads far faster here than in real butter.
format: 1
title: Cut and melt
description: A blade cuts a pat of butter in two, and a hot pan melts the halves into one puddle.
group: Heat
order: 51
dimensions: 2
parameters:
  pan-temperature: {value: 90, min: 20, max: 150, unit: °C, title: Temperature of the pan}
  butter-temperature: {value: 0, min: -20, max: 30, unit: °C, title: Temperature of the butter}
spacing: 0.0016
duration: 7
view: {poster: 1.4}
domain:
  min: [0, 0]
  max: [0.2, 0.11]
  walls: {bottom: {temperature: "= pan-temperature"}}
materials:
  butter:
    density: 910
    colour: "#f5d45e"
    gloss: 0.6
    flow: {model: newtonian, viscosity: 100}
    elasticity: {youngs-modulus: 1e4, poisson-ratio: 0.3, elastic-limit: 0.1}
    thermal:
      diffusivity: 1.3e-4
      specific-heat: 2100
      latent-heat: 8e4
      melting-point: 33
      temperature-sensitivity: 0.06
      reference-temperature: 40
bodies:
  - name: butter
    material: butter
    temperature: "= butter-temperature"
    box: {min: [0.06, 0], max: [0.14, 0.045], rounding: 0.005}
  - name: blade
    obstacle: {cuts: true, slip: true}
    colour: "#aab4bf"
    polygon:
      points: [[0.1, 0.05], [0.104, 0.07], [0.104, 0.105], [0.096, 0.105], [0.096, 0.07]]
    motion:
      smooth: true
      path: [{time: 0.9, move: [0, -0.07]}, {time: 1.7, move: [0, 0]}]
