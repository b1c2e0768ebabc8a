format: 1
title: Spreading puddle
description: Half of a puddle of honey spreads ever more slowly. Its front moves as the fifth root of time.
group: Known answers
order: 73
known-answer: puddle
dimensions: 2
parameters:
  height: {value: 0.035, min: 0.02, max: 0.04, unit: m, title: Height at the start}
  width: {value: 0.045, min: 0.03, max: 0.05, unit: m, title: Width at the start}
spacing: 0.001
duration: 6
domain: {min: [0, 0], max: [0.18, 0.06], walls: {left: {slip: true}}}
materials:
  honey:
    density: 1400
    colour: "#e0a020"
    flow: {model: newtonian, viscosity: 10}
bodies:
  - name: honey
    material: honey
    # Its sides are whole numbers of particles.
    box: {min: [0, 0], max: ["= 0.001 * round(width / 0.001)", "= 0.001 * round(height / 0.001)"]}
