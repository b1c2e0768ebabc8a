# A time-lapse: heat spreads, and comes in from the air, about 1,000 times as fast as it really does.
format: 1
title: Ice cream
description: Warm air melts three scoops from the outside in, and their swirls of colour run with them.
group: Heat
order: 50
dimensions: 3
parameters:
  air-temperature: {value: 30, min: -10, max: 60, unit: °C, title: Temperature of the air}
  scoop-temperature: {value: -18, min: -40, max: -4, unit: °C, title: Temperature of the scoops}
spacing: 0.0026
duration: 5
playback-speed: 0.3
view: {poster: 2.5}
domain: {min: [0, 0, 0], max: [0.14, 0.075, 0.14]}
materials:
  ice-cream:
    density: 900
    colour: "#f08fae"
    flow: {model: newtonian, viscosity: 3}
    thermal:
      diffusivity: 2e-4
      specific-heat: 3000
      latent-heat: 2e5
      melting-point: -3
      temperature-sensitivity: 0.03
      reference-temperature: 0
bodies:
  - name: scoop
    material: ice-cream
    temperature: "= scoop-temperature"
    union:
      - sphere: {center: [0.051, 0.016, 0.07], radius: 0.021}
        paint: {swirl: {colours: [material, "#fbd3df"], pitch: 0.024, center: [0.051, 0.016, 0.07]}}
      - sphere: {center: [0.089, 0.016, 0.07], radius: 0.021}
        paint: {swirl: {colours: ["#6b3f26", "#a9744f"], pitch: 0.024, center: [0.089, 0.016, 0.07]}}
      - sphere: {center: [0.07, 0.045, 0.07], radius: 0.021}
        paint: {swirl: {colours: ["#f7ecd0", "#e8b84a"], pitch: 0.024, center: [0.07, 0.045, 0.07]}}
heat-sources:
  - {surface-of: scoop, transfer: 30000, temperature: "= air-temperature"}
