format: 1
title: Block below its yield stress
description: The block's weight is a fifth of its yield stress, so it should not creep.
group: Known answers
order: 80
known-answer: standing
dimensions: 2
parameters:
  height: {value: 0.06, min: 0.03, max: 0.076, unit: m, title: Height of the block}
  gravity: {value: 9.81, min: 1.6, max: 150, unit: m/s², title: Gravity}
spacing: 0.002
gravity: [0, "= -gravity"]
duration: 5
view: {colouring: stress}
domain: {min: [0, 0], max: [0.12, 0.08]}
materials:
  clay:
    density: 1000
    colour: "#a9744f"
    gloss: 0.15
    flow: {model: bingham, yield-stress: 2943, plastic-viscosity: 10}
bodies:
  - name: block
    material: clay
    # Its height is a whole number of particles.
    box: {min: [0.03, 0], max: [0.09, "= 0.002 * round(height / 0.002)"]}
