# A time-lapse: heat spreads far faster here than in real ice cream.
format: 1
title: Ice cream
description: Warm air melts three scoops from the outside in, and their swirls of colour run with them.
group: Heat
order: 50
dimensions: 2
parameters:
  air-temperature: {value: 60, min: 0, max: 100, unit: °C, title: Temperature of the air}
  scoop-temperature: {value: -25, min: -40, max: 0, unit: °C, title: Temperature of the scoops}
spacing: 0.0012
duration: 5
view: {poster: 3}
domain: {min: [0, 0], max: [0.16, 0.09]}
materials:
  ice-cream:
    density: 900
    colour: "#f08fae"
    flow: {model: newtonian, viscosity: 1000}
    thermal: {diffusivity: 1.2e-5, temperature-sensitivity: 0.1, reference-temperature: -10}
bodies:
  - name: scoop
    material: ice-cream
    temperature: "= scoop-temperature"
    union:
      - sphere: {center: [0.061, 0.016], radius: 0.021}
        paint: {swirl: {colours: [material, "#fbd3df"], pitch: 0.014, center: [0.061, 0.016]}}
      - sphere: {center: [0.099, 0.016], radius: 0.021}
        paint: {swirl: {colours: ["#6b3f26", "#a9744f"], pitch: 0.014, center: [0.099, 0.016]}}
      - sphere: {center: [0.08, 0.045], radius: 0.021}
        paint: {swirl: {colours: ["#f7ecd0", "#e8b84a"], pitch: 0.014, center: [0.08, 0.045]}}
heat-sources:
  - {surface-of: scoop, rate: 400, temperature: "= air-temperature"}
