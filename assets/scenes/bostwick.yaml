format: 1
title: Bostwick trough
description: The sauce maker's test. The gate opens, and how far the sauce runs gives its yield stress.
group: Classic experiments
order: 38.3
known-answer: heap
dimensions: 2
parameters:
  depth: {value: 0.038, min: 0.02, max: 0.046, unit: m, title: Depth behind the gate}
  length: {value: 0.05, min: 0.04, max: 0.07, unit: m, title: Length behind the gate}
spacing: "= depth / 26"
duration: 10
view: {poster: 0.5}
domain: {min: [0, 0], max: [0.29, 0.06]}
materials:
  sauce:
    density: 1000
    colour: "#c8281e"
    gloss: 0.9
    flow: {model: bingham, yield-stress: 15, plastic-viscosity: 1.5}
bodies:
  - name: sample
    material: sauce
    # Its length is a whole number of particles.
    box: {min: [0, 0], max: ["= depth / 26 * round(26 * length / depth)", "= depth"]}
instruments:
  - {name: rule, gauge: {body: sample}}
sweep: {vary: yield-stress, values: [8, 15, 25, 40, 60], measure: front of sample}
