format: 1
title: Puddle that beads
description: Surface tension stops a puddle from spreading. The worse it wets the floor, the higher it stands.
group: Known answers
order: 85
known-answer: beading
dimensions: 2
parameters:
  size: {value: 0.0048, min: 0.003, max: 0.006, unit: m, title: Height at the start}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: "= size / 16"
gravity: [0, "= -gravity"]
duration: 0.6
playback-speed: 0.1
view: {poster: 0.5}
domain: {min: [-0.018, 0], max: [0.018, 0.014]}
materials:
  glycerol and water:
    density: 1200
    colour: "#7fb6d8"
    clarity: 1
    gloss: 1
    surface-tension: 0.0678
    contact-angle: 120
    flow: {model: newtonian, viscosity: 0.06}
bodies:
  - name: puddle
    material: glycerol and water
    box: {min: ["= -size", 0], max: ["= size", "= size"]}
