format: 1
title: Open siphon
description: A tongue of liquid hangs from a slippery beaker. With polymers it hauls the rest uphill after it; without, it snaps.
group: Elastic liquids
order: 67
dimensions: 2
parameters:
  tongue: {value: 0.09, min: 0.01, max: 0.12, unit: m, title: Length of the tongue}
  tilt: {value: 56, min: 35, max: 65, unit: °, title: Tilt of the beaker}
spacing: 0.0028
# Any coarser, and the stream is too thin to hold.
quality: {draft: 0.0032}
duration: 7
playback-speed: 0.3
view: {control: true, poster: 0.7, time-lapse: {from: 2, speed: 0.7}}
domain: {min: [-0.15, -0.36], max: [0.17, 0.08]}
materials:
  Polymer gel:
    density: 1000
    colour: "#3a86c8"
    clarity: 0.8
    gloss: 0.9
    flow: {model: maxwell, viscosity: 2200, relaxation-time: 5, solvent-viscosity: 120}
bodies:
  - name: liquid
    material: Polymer gel
    union:
      - intersect:
          - box: {min: [-0.079, -0.11], max: [-0.009, 0]}
            rotate: &tilted {degrees: = -tilt, about: [0, 0]}
          - box: {min: [-0.15, -0.15], max: [0, 0]}
      - box: {min: [-0.039, -0.11], max: [-0.009, 0]}
        rotate: *tilted
      - intersect:
          - sphere: {center: [0, 0], radius: 0.039}
          - box: {min: [-0.039, 0], max: [0.039, 0.039]}
      - capsule: {from: [0.024, 0], to: [0.024, = -tongue], radius: 0.015}
  - name: beaker
    obstacle: {slip: true, contact-angle: 180}
    colour: "#b8c4cf"
    rotate: *tilted
    union:
      - sphere: {center: [0, 0], radius: 0.009}
      - subtract:
          - box: {min: [-0.085, -0.116], max: [-0.003, 0]}
          - box: {min: [-0.079, -0.11], max: [-0.009, 0.05], rounding: 0.012}
instruments:
  - {name: stream, flow-meter: {from: [-0.02, -0.12], to: [0.06, -0.12]}}
