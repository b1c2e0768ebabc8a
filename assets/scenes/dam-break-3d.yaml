format: 1
title: Dam break
description: A column of water collapses, races across the floor and climbs the far wall.
group: Fluids
order: 20
dimensions: 3
parameters:
  height: {value: 0.175, min: 0.056, max: 0.231, unit: m, title: Height of the column}
  width: {value: 0.098, min: 0.042, max: 0.175, unit: m, title: Width of the column}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.007
gravity: [0, "= -gravity", 0]
duration: 0.8
playback-speed: 0.05
view: {poster: 0.35}
domain: {min: [0, 0, 0], max: [0.35, 0.245, 0.126]}
materials:
  water:
    density: 998
    colour: "#3d9be0"
    flow: {model: newtonian, viscosity: 0.001}
bodies:
  - name: column
    material: water
    box: {min: [0, 0, 0], max: ["= width", "= height", 0.126]}
