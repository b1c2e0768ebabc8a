# The tank has no air to hold ketchup up, so its yield stress is set well above that of real ketchup.
format: 1
title: Ketchup bottle
description: Shaken ketchup pours, and goes on pouring. Rested ketchup stays in its bottle.
group: Fluids with a memory
order: 61
dimensions: 2
parameters:
  shake: {value: 0.009, min: 0, max: 0.012, unit: m, title: Size of the shake}
  shake-rate: {value: 8, min: 2, max: 12, unit: Hz, title: Shakes a second}
spacing: 0.0018
duration: 1.5
playback-speed: 0.2
view: {poster: 0.8}
domain: {min: [0, 0], max: [0.24, 0.2]}
materials:
  ketchup:
    density: 1100
    colour: "#c8321f"
    flow:
      model: thixotropic
      yield-stress: 200
      consistency: 140
      flow-index: 0.5
      rest-time: 30
      breakdown: 2
      broken-fraction: 0.1
bodies:
  - name: shaken
    material: ketchup
    shape: &filling
      union:
        - cylinder: {from: [0.06, 0.066], to: [0.06, 0.13], radius: 0.012}
        - intersect:
            - cylinder: {from: [0.06, 0.05], to: [0.06, 0.15], radius: 0.026}
            - cone: {from: [0.06, 0.068], to: [0.06, 0.2], radius: 0.0064, end-radius: 0.068}
  - name: rested
    material: ketchup
    shape: *filling
    move: [0.12, 0]
  - name: shaken bottle
    obstacle: {}
    colour: "#bfd9df"
    shape: &bottle
      subtract:
        - union:
            - cylinder: {from: [0.06, 0.06], to: [0.06, 0.13], radius: 0.017}
            - intersect:
                - cylinder: {from: [0.06, 0.05], to: [0.06, 0.185], radius: 0.031}
                - cone: {from: [0.06, 0.068], to: [0.06, 0.2], radius: 0.0114, end-radius: 0.073}
        - union:
            - cylinder: {from: [0.06, 0.05], to: [0.06, 0.13], radius: 0.012}
            - intersect:
                - cylinder: {from: [0.06, 0.05], to: [0.06, 0.18], radius: 0.026}
                - cone: {from: [0.06, 0.068], to: [0.06, 0.2], radius: 0.0064, end-radius: 0.068}
    motion: {oscillate: {move: [0, "= shake"], frequency: "= shake-rate"}, start: 0.125, stop: 0.5}
  - name: rested bottle
    obstacle: {}
    colour: "#bfd9df"
    shape: *bottle
    move: [0.12, 0]
