format: 1
title: Yoghurt
description: >-
  A weak gel of milk protein: low-fat, and a week old.
tags: [food, yield, yogurt]
density: 1050
colour: "#efe3dc"
gloss: 0.6
temperature: 4
shear-rates: [1, 100]
source: >-
  Flow curve: Dairy Science and Technology (2009), article dst0909, table VI, the control yoghurt
  after 7 days at 4 °C.
measured: [flow]
flow:
  model: herschel-bulkley
  yield-stress: 11.65
  consistency: 1.4
  flow-index: 0.77
