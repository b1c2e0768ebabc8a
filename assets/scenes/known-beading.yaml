format: 1
title: Puddle that beads
description: Surface tension stops a puddle from spreading. The worse it wets the floor, the higher it stands.
group: Known answers
order: 85
known-answer: beading
dimensions: 2
spacing: 0.0003
duration: 0.6
playback-speed: 0.1
view: {poster: 0.5}
domain: {min: [-0.018, 0], max: [0.018, 0.014]}
materials:
  glycerol and water:
    density: 1200
    colour: "#7fb6d8"
    surface-tension: 0.0678
    contact-angle: 120
    flow: {model: newtonian, viscosity: 0.06}
bodies:
  - name: puddle
    material: glycerol and water
    box: {min: [-0.0048, 0], max: [0.0048, 0.0048]}
