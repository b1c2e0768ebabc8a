format: 1
title: Taylor's unmixing
description: Turning the inner cylinder smears three drops of dye out of sight. Turning it back brings them back.
group: Classic experiments
order: 39
dimensions: 2
parameters:
  turns: {value: 1.5, min: 0.25, max: 4, title: Turns each way}
  spin: {value: 3, min: 1, max: 10, unit: rad/s, title: Mean spin}
spacing: 0.001
gravity: [0, 0]
duration: "= 4 * pi * turns / spin"
view: {poster: 1.2}
domain: {min: [-0.027, -0.027], max: [0.027, 0.027]}
materials:
  syrup:
    density: 1400
    colour: "#f0e2b8"
    flow: {model: newtonian, viscosity: 10}
bodies:
  - name: syrup
    material: syrup
    sphere: {center: [0, 0], radius: 0.024}
    paint:
      - {patch: {sphere: {center: [0, 0.017], radius: 0.004}, colour: red}}
      - {patch: {sphere: {center: [-0.0147, -0.0085], radius: 0.004}, colour: blue}}
      - {patch: {sphere: {center: [0.0147, -0.0085], radius: 0.004}, colour: green}}
  - name: bob
    obstacle: {}
    sphere: {center: [0, 0], radius: 0.01}
    motion:
      smooth: true
      path:
        - {time: "= 2 * pi * turns / spin", turn: "= 360 * turns"}
        - {time: "= 4 * pi * turns / spin", turn: 0}
  - name: cup
    obstacle: {}
    subtract:
      - box: {min: [-0.03, -0.03], max: [0.03, 0.03]}
      - sphere: {center: [0, 0], radius: 0.024}
instruments:
  - {name: scale, gauge: {body: bob}}
