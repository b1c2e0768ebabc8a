format: 1
title: Bostwick trough
description: The sauce maker's test. The gate opens, and how far the sauce runs gives its yield stress. The back half is shown.
group: Classic experiments
order: 38.3
known-answer: heap
dimensions: 3
parameters:
  depth: {value: 0.0375, min: 0.02, max: 0.045, unit: m, title: Depth behind the gate}
  length: {value: 0.05, min: 0.04, max: 0.07, unit: m, title: Length behind the gate}
spacing: 0.0025
duration: 4
view: {poster: 0.5}
domain: {min: [0, 0, 0], max: [0.29, 0.06, 0.025], walls: {front: {symmetry: true}}}
materials:
  sauce:
    density: 1000
    colour: "#c8281e"
    gloss: 0.9
    flow: {model: bingham, yield-stress: 15, plastic-viscosity: 1.5}
bodies:
  - name: sample
    material: sauce
    # Its sides are whole numbers of particles.
    box: {min: [0, 0, 0], max: ["= 0.0025 * round(length / 0.0025)", "= 0.0025 * round(depth / 0.0025)", 0.025]}
instruments:
  - {name: rule, gauge: {body: sample}}
sweep: {vary: yield-stress, values: [8, 15, 25, 40, 60], measure: front of sample}
