# Names that every standard shares. This folder cites no standard.
id: common
editions:
  "": {code: "", title: {zh: 力学与几何关系, en: Mechanics and geometry}}
actions: gb55001.action
# An analysis program writes such values as 1e-13 where it means zero.
noise: [0.00001 kN, 0.00001 kN·m]
