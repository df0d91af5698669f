id: gb50010.negligible-torque
title: {zh: 可忽略的扭矩, en: Negligible torque}
source:
  clause: none
  checked: unconfirmed
  note:
    zh: 按承载力的比例忽略内力是本软件的约定，不是规范条文；地震组合、型钢混凝土和圆形截面（取内接正方形）沿用同一限值也是约定。所引条文与转录文本核对。
    en: >-
      To drop a share of a capacity is this program's convention and no clause of the code, as is the same limit for seismic
      cases, encased steel and circles (by the inscribed square). The clauses cited were compared with a transcription.
# A force that passes its check here is taken as zero. No limit reads the bars, so `design` cannot move one.
names:
  negligible: {zh: 可忽略内力占参考承载力的比例, en: Share of a reference capacity that is negligible, symbol: κ, unit: "%", range: 0 % to 10 %}
  A_ref: {zh: 腹板截面面积, en: Area of the web, symbol: A_w, unit: mm²}
  W_ref: {zh: 腹板受扭塑性抵抗矩, en: Torsion modulus of the web, symbol: W_tw, unit: mm³}
  T_ref: {zh: 受扭参考承载力, en: Reference torque, symbol: T_R, unit: kN·m}
  T_free: {zh: 规范允许不计的扭矩, en: Torque that the code lets pass, symbol: T_0, unit: kN·m}
steps:
  A_ref: {cases: [{when: given(diameter), formula: diameter^2 / 2}, {formula: b * h}]}
  W_ref:
    cases:
      - {when: given(diameter), formula: A_ref * sqrt(A_ref) / 3, eq: 6.4.3-1}
      - {formula: "min(b, h)^2 * (3 * max(b, h) - min(b, h)) / 6", eq: 6.4.3-1}
  T_ref:
    formula: 0.8 * 0.2 * 0.8 * fc * W_ref
    eq: 6.4.1-2
    note: {zh: 截面限值，βc 取最小值 0.8, en: "the section's limit, with βc at its least, 0.8"}
  T_free:
    cases:
      - {when: known(N) and N < 0, formula: (0.175 * ft - 0.1 * gamma_0 * abs(N) / A_ref) * W_ref, clause: "6.4.18"}
      - {formula: 0.175 * ft * W_ref, clause: "6.4.12"}
checks:
  torque:
    title: {zh: 扭矩, en: Torque}
    forces: [T]
    require: abs(T) <= min(negligible * T_ref, T_free / gamma_0)
examples:
  - source: "By hand: W = 300² × 1500 / 6; 0.128 × 14.3 × 22.5 = 41.184; 0.175 × 1.43 × 22.5 = 5.6306; 2 / 2.0592"
    given: &s {b: 300 mm, h: 600 mm, fc: 14.3 MPa, ft: 1.43 MPa, gamma_0: 1.1, negligible: 5 %}
    cases: [{T: -2 kN·m}]
    expect: {W_ref: 2.2500e7 mm³, T_ref: 41.184 kN·m, T_free: 5.6306 kN·m, torque: 0.97125}
  - {source: the short side is h, given: {<<: *s, b: 600 mm, h: 300 mm}, expect: {W_ref: 2.2500e7 mm³}}
  - source: "By hand: (0.25025 − 0.1 × 1.1 × 360 / 180) × 22.5 = 0.68063; 2 × 1.1 / 0.68063"
    given: *s
    cases: [{T: 2 kN·m, N: -360 kN}]
    expect: {T_free: 0.68063 kN·m, torque: 3.2323}
  - {source: compression is given no credit, given: *s, cases: [{T: 2 kN·m, N: 360 kN}], expect: {T_free: 5.6306 kN·m}}
  - {source: "at the limit, 5 % of 40", given: {<<: *s, T_ref: 40 kN·m}, cases: [{T: 2 kN·m}], expect: {torque: pass}}
  - source: "By hand: the inscribed square has sides of 424.26, and W = 424.26³ / 3"
    given: {diameter: 600 mm}
    expect: {A_ref: 180000 mm², W_ref: 2.5456e7 mm³}
