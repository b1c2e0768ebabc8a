format: 1
title: Jet from a slit
description: A piston pushes syrup out of a slit. Even with no elasticity, the jet swells by a fifth.
group: Known answers
order: 83
known-answer: jet
dimensions: 2
parameters:
  piston-speed: {value: 0.04, min: 0.01, max: 0.12, unit: m/s, title: Speed of the piston}
  slit: {value: 0.016, min: 0.012, max: 0.018, unit: m, title: Width of the slit}
spacing: "= slit / 16"
gravity: [0, 0]
duration: "= 0.064 / piston-speed"
playback-speed: 0.5
view: {colouring: shear-rate, poster: 1.4}
domain: {min: ["= -slit * 5.75", -0.036], max: [0.072, 0.036]}
materials:
  syrup:
    density: 1000
    colour: "#c8822a"
    clarity: 0.85
    gloss: 1
    flow: {model: newtonian, viscosity: 40}
bodies:
  - name: syrup
    material: syrup
    box: {min: ["= -slit * 5.5", "= -slit / 2"], max: [0, "= slit / 2"]}
  - name: upper lip
    obstacle: {}
    box: {min: ["= -slit * 5.75", "= slit / 2"], max: [0, "= slit * 11 / 16"]}
  - name: lower lip
    obstacle: {}
    box: {min: ["= -slit * 5.75", "= -slit * 11 / 16"], max: [0, "= -slit / 2"]}
  - name: piston
    obstacle: {}
    colour: "#5d6670"
    box: {min: ["= -slit * 5.5 - 0.072", "= -slit / 2"], max: ["= -slit * 5.5", "= slit / 2"]}
    motion: {velocity: ["= piston-speed", 0]}
