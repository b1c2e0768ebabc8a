format: 1
title: Putty with a memory of your choice
description: The spring is always 10 kPa, and the memory sets how soon the dashpot lets it go slack.
parameters:
  memory: {value: 0.003, min: 0.001, max: 0.5, unit: s, title: Relaxation time}
spacing: 0.003
duration: 0.6
playback-speed: 0.15
domain: {min: [0, 0], max: [0.18, 0.21]}
materials:
  putty:
    density: 1100
    colour: "#e77fb3"
    flow: {model: maxwell, viscosity: "= 10000 * memory", relaxation-time: "= memory"}
bodies:
  - name: ball
    material: putty
    sphere: {center: [0.09, 0.15], radius: 0.03}
