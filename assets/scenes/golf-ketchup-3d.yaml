format: 1
title: Golf ball into ketchup
description: The same ball punches a crater in a thinning fluid, and throws up a splash.
group: Fluids
order: 11
dimensions: 3
spacing: 0.007
duration: 0.6
playback-speed: 0.06
view: {cut: 0.5, poster: 0.05}
domain: {min: [0, 0, 0], max: [0.14, 0.231, 0.14]}
materials:
  ketchup:
    density: 1000
    colour: "#c8321f"
    flow: {model: power-law, consistency: 5.86, flow-index: 0.26}
bodies:
  - name: pool
    material: ketchup
    box: {min: [0, 0, 0], max: [0.14, 0.14, 0.14]}
  - name: ball
    rigid: {density: 1127, dimples: true}
    colour: white
    sphere: {center: [0.07, 0.18, 0.07], radius: 0.02135}
    velocity: [0, -3, 0]
