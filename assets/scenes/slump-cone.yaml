format: 1
title: Slump cone
description: The builder's test. The mould is lifted, and the height at which the concrete stands gives its yield stress.
group: Classic experiments
order: 38
known-answer: slump
dimensions: 2
parameters:
  height: {value: 0.3, min: 0.15, max: 0.33, unit: m, title: Height of the cone}
  base: {value: 0.2, min: 0.14, max: 0.26, unit: m, title: Width of its base}
spacing: 0.006
duration: 4
view: {poster: 0.3}
domain: {min: [-0.42, 0], max: [0.42, 0.36]}
bodies:
  - name: sample
    material: concrete
    cone: {from: [0, 0], to: [0, "= height"], radius: "= base / 2", end-radius: "= base / 4"}
    paint: {stripes: {colours: [material, "#b4bac1"], width: 0.03}}
instruments:
  - {name: rule, gauge: {body: sample}}
sweep: {vary: yield-stress, values: [400, 800, 1200, 1600, 2000], measure: top of sample}
