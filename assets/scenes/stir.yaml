format: 1
title: Stirring
description: A spoon draws stripes of cream through a thick sauce, then leaves it for you to stir.
group: Fluids
order: 22
dimensions: 2
parameters:
  spin: {value: 2.094, min: 0.5, max: 8, unit: rad/s, title: Speed of stirring}
  spoon-radius: {value: 0.012, min: 0.007, max: 0.024, unit: m, title: Radius of the spoon}
spacing: 0.0035
duration: 8
view: {poster: 2.4}
domain: {min: [0, 0], max: [0.238, 0.21]}
materials:
  sauce:
    density: 1050
    colour: "#8a4b2a"
    gloss: 0.9
    flow: {model: herschel-bulkley, yield-stress: 5, consistency: 8, flow-index: 0.6}
bodies:
  - name: pool
    material: sauce
    box: {min: [0, 0], max: [0.238, 0.133]}
    paint: {stripes: {colours: [material, material, "#f5e6c8"], width: 0.014, direction: x}}
  - name: stirrer
    obstacle: {}
    colour: "#aab4bf"
    sphere: {center: [0.12, 0.1], radius: "= spoon-radius"}
    motion:
      spin: "= spin"
      pivot: [0.12, 0.065]
      stop: 6
      smooth: true
      path: [{time: 6, move: [0, 0]}, {time: 8, move: [0, 0.07]}]
