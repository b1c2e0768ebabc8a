format: 1
title: A channel with a known answer
description: The same channel with as many particles across as you choose, and the exact profile drawn over them.
parameters:
  across: {value: 6, min: 6, max: 24, title: Particles across}
spacing: "= 0.024 / across"
gravity: [5, 0]
duration: 0.4
playback-speed: 0.12
known-answer: channel
domain: {min: [0, 0], max: [0.028, 0.024], periodic: [x]}
materials:
  sauce:
    density: 1000
    colour: "#e0a030"
    flow: {model: herschel-bulkley, yield-stress: 20, consistency: 8, flow-index: 0.5}
bodies:
  - name: fluid
    material: sauce
    box: {min: [0, 0], max: [0.028, 0.024]}
