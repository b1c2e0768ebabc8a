format: 1
title: Stirring
description: A spoon draws stripes of cream through a thick sauce, then leaves it for you to stir.
group: Fluids
order: 22
dimensions: 3
parameters:
  spin: {value: 4.19, min: 1, max: 10, unit: rad/s, title: Speed of stirring}
  spoon-radius: {value: 0.01, min: 0.007, max: 0.018, unit: m, title: Radius of the spoon}
spacing: 0.005
duration: 4
playback-speed: 0.3
view: {camera: {yaw: 20, pitch: 38, zoom: 0.95}, poster: 1.2}
domain: {min: [0, 0, 0], max: [0.14, 0.1, 0.14]}
materials:
  sauce:
    density: 1050
    colour: "#8a4b2a"
    gloss: 0.9
    flow: {model: herschel-bulkley, yield-stress: 5, consistency: 8, flow-index: 0.6}
bodies:
  - name: pool
    material: sauce
    box: {min: [0, 0, 0], max: [0.14, 0.045, 0.14]}
    paint: {stripes: {colours: [material, "#f5e6c8"], width: 0.02, direction: x}}
  - name: stirrer
    obstacle: {}
    colour: "#aab4bf"
    capsule: {from: [0.07, 0.02, 0.105], to: [0.07, 0.07, 0.105], radius: "= spoon-radius"}
    motion:
      spin: "= spin"
      axis: y
      pivot: [0.07, 0, 0.07]
      stop: 3
      smooth: true
      path: [{time: 3, move: [0, 0, 0]}, {time: 4, move: [0, 0.045, 0]}]
