format: 1
title: Collapsing column
description: A column of water falls, against the front that Martin and Moyce measured in 1952.
group: Known answers
order: 75
known-answer: column
dimensions: 2
parameters:
  width: {value: 0.057, min: 0.03, max: 0.068, unit: m, title: Width of the column}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: "= width / 30"
gravity: [0, "= -gravity"]
duration: "= 0.18 * sqrt(width / 0.057 * 9.81 / gravity)"
playback-speed: 0.05
view: {poster: 0.12}
domain: {min: [0, 0], max: [0.3, 0.14]}
materials:
  water:
    density: 1000
    colour: "#3f8fd8"
    flow: {model: newtonian, viscosity: 0.001}
bodies:
  - name: water
    material: water
    box: {min: [0, 0], max: ["= width", "= 2 * width"]}
