format: 1
title: Dam break
description: A column of water collapses, races across the floor and climbs the far wall.
group: Fluids
order: 20
dimensions: 2
parameters:
  height: {value: 0.2, min: 0.05, max: 0.28, unit: m, title: Height of the column}
  width: {value: 0.1, min: 0.04, max: 0.2, unit: m, title: Width of the column}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.0025
gravity: [0, "= -gravity"]
duration: 1.2
playback-speed: 0.08
view: {poster: 0.5}
domain: {min: [0, 0], max: [0.4, 0.3]}
materials:
  water:
    density: 998
    colour: "#3d9be0"
    flow: {model: newtonian, viscosity: 0.001}
bodies:
  - name: column
    material: water
    box: {min: [0, 0], max: ["= width", "= height"]}
