# A time-lapse: heat spreads, and comes in from the air, about 1,000 times as fast as it really does.
format: 1
title: Ice cream
description: Warm air melts three scoops from the outside in, and their swirls of colour run with them.
group: Heat
order: 50
dimensions: 2
parameters:
  air-temperature: {value: 30, min: -10, max: 60, unit: °C, title: Temperature of the air}
  scoop-temperature: {value: -18, min: -40, max: -4, unit: °C, title: Temperature of the scoops}
spacing: 0.0015
duration: 7
view: {poster: 3}
domain: {min: [0, 0], max: [0.16, 0.09]}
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
      # This fills the hollow between the scoops, which the air cannot reach.
      - box: {min: [0.07, 0], max: [0.09, 0.03]}
      - sphere: {center: [0.061, 0.016], radius: 0.021}
        paint: {swirl: {colours: [material, "#fbd3df"], pitch: 0.014, center: [0.061, 0.016]}}
      - sphere: {center: [0.099, 0.016], radius: 0.021}
        paint: {swirl: {colours: ["#6b3f26", "#a9744f"], pitch: 0.014, center: [0.099, 0.016]}}
      - sphere: {center: [0.08, 0.045], radius: 0.021}
        paint: {swirl: {colours: ["#f7ecd0", "#e8b84a"], pitch: 0.014, center: [0.08, 0.045]}}
heat-sources:
  - {surface-of: scoop, transfer: 30000, temperature: "= air-temperature"}
