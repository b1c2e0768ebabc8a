format: 1
title: Putty
description: Dropped, putty bounces like rubber. Left alone, it spreads into a puddle, just as an equally thick syrup does.
group: Elastic liquids
order: 68
dimensions: 3
parameters:
  drop-height: {value: 0.1, min: 0, max: 0.12, unit: m, title: Height of the drop}
  gravity: {value: 9.81, min: 1.6, max: 25, unit: m/s², title: Gravity}
spacing: 0.004
gravity: [0, "= -gravity", 0]
duration: 90
playback-speed: 0.2
view: {control: true, poster: 0.25, time-lapse: {from: 1, speed: 8}}
domain: {min: [-0.06, 0, -0.06], max: [0.06, 0.18, 0.06]}
materials:
  putty:
    density: 1100
    colour: "#e77fb3"
    flow: {model: maxwell, viscosity: 6000, relaxation-time: 0.08}
bodies:
  - name: ball
    material: putty
    sphere: {center: [0, "= 0.03 + drop-height", 0], radius: 0.03}
instruments:
  - {name: bounce, gauge: {body: ball}}
