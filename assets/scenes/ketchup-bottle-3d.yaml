# The tank has no air to hold ketchup up, so its yield stress is set well above that of real ketchup.
format: 1
title: Ketchup bottle
description: Shaken ketchup pours, and goes on pouring. Rested ketchup stays in its bottle.
group: Fluids with a memory
order: 61
dimensions: 3
parameters:
  shake: {value: 0.009, min: 0, max: 0.012, unit: m, title: Size of the shake}
  shake-rate: {value: 8, min: 2, max: 12, unit: Hz, title: Shakes a second}
spacing: 0.0036
duration: 1
playback-speed: 0.12
view: {cut: 0.5, poster: 0.5}
domain: {min: [0, 0, 0], max: [0.24, 0.2, 0.1]}
materials:
  ketchup:
    density: 1100
    colour: "#c8321f"
    flow:
      model: thixotropic
      yield-stress: 110
      consistency: 50
      flow-index: 0.5
      rest-time: 30
      breakdown: 2
      broken-fraction: 0.1
bodies:
  - name: shaken
    material: ketchup
    shape: &filling
      union:
        - cylinder: {from: [0.06, 0.066, 0.05], to: [0.06, 0.13, 0.05], radius: 0.012}
        - intersect:
            - cylinder: {from: [0.06, 0.05, 0.05], to: [0.06, 0.15, 0.05], radius: 0.026}
            - cone: {from: [0.06, 0.068, 0.05], to: [0.06, 0.2, 0.05], radius: 0.0064, end-radius: 0.068}
  - name: rested
    material: ketchup
    shape: *filling
    move: [0.12, 0, 0]
  - name: shaken bottle
    obstacle: {}
    colour: "#bfd9df"
    shape: &bottle
      subtract:
        - union:
            - cylinder: {from: [0.06, 0.06, 0.05], to: [0.06, 0.13, 0.05], radius: 0.02}
            - intersect:
                - cylinder: {from: [0.06, 0.05, 0.05], to: [0.06, 0.188, 0.05], radius: 0.034}
                - cone: {from: [0.06, 0.068, 0.05], to: [0.06, 0.2, 0.05], radius: 0.0144, end-radius: 0.076}
        - union:
            - cylinder: {from: [0.06, 0.05, 0.05], to: [0.06, 0.13, 0.05], radius: 0.012}
            - intersect:
                - cylinder: {from: [0.06, 0.05, 0.05], to: [0.06, 0.18, 0.05], radius: 0.026}
                - cone: {from: [0.06, 0.068, 0.05], to: [0.06, 0.2, 0.05], radius: 0.0064, end-radius: 0.068}
    motion: {oscillate: {move: [0, "= shake", 0], frequency: "= shake-rate"}, start: 0.125, stop: 0.375}
  - name: rested bottle
    obstacle: {}
    colour: "#bfd9df"
    shape: *bottle
    move: [0.12, 0, 0]
