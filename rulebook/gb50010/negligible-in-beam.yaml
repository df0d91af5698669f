id: gb50010.negligible-in-beam
title: {zh: 梁中可忽略的内力, en: Negligible forces in a beam}
source:
  clause: none
  checked: unconfirmed
  note:
    zh: 按承载力的比例忽略内力是本软件的约定，不是规范条文；各参考承载力只计腹板，不计实配钢筋。所引条文与转录文本核对。
    en: >-
      To drop a share of a capacity is this program's convention and no clause of the code. Each reference capacity counts
      only the web, and not the bars provided. The clauses cited were compared with a transcription.
# A force that passes its check here is taken as zero. M and V have none, so they are never dropped.
uses: [gb50010.negligible-torque]
names:
  Nc_ref: {zh: 受压参考承载力, en: Reference compression, symbol: "N_c,R", unit: kN}
  Nt_ref: {zh: 受拉参考承载力, en: Reference tension, symbol: "N_t,R", unit: kN}
  Vb_ref: {zh: b 方向受剪参考承载力, en: Reference shear in the plane of b, symbol: "V_b,R", unit: kN}
  gamma_ref: {zh: b 方向的塑性影响系数, en: Plasticity factor in the plane of b, symbol: γ_b}
  Mb_ref: {zh: b 方向受弯参考承载力, en: Reference moment in the plane of b, symbol: "M_b,R", unit: kN·m}
steps:
  Nc_ref:
    formula: 0.9 * 0.19 * fc * b * h
    eq: 6.2.15
    note: {zh: 只计混凝土，φ 取表中最小值, en: "concrete alone, with the least φ of the table"}
  Nt_ref:
    formula: 2 * 0.45 * ft * b * h
    clause: "8.5.1"
    note: {zh: 上下两侧均按最小配筋率, en: both faces with the least steel}
  Vb_ref:
    formula: 0.7 * ft * h * 0.75 * b
    clause: "6.3.4"
    note: {zh: 只计混凝土，有效高度取 0.75b, en: "concrete alone, with an effective depth of 0.75b"}
  gamma_ref: {formula: "1.55 * (0.7 + 120 mm / min(max(b, 400 mm), 1600 mm))", eq: 7.2.4}
  Mb_ref:
    formula: gamma_ref * ft * h * b^2 / 6
    note: {zh: 按抗拉强度设计值计的开裂弯矩, en: the cracking moment at the design tensile strength}
checks:
  compression:
    - {title: {zh: 轴向压力, en: Compression}, forces: [N], when: N > 0, require: N <= negligible * Nc_ref}
    - {title: {zh: 标准组合轴向压力, en: Characteristic compression}, forces: [Nk], when: known(Nk) and Nk > 0, require: Nk <= negligible * Nc_ref}
    - {title: {zh: 准永久组合轴向压力, en: Quasi-permanent compression}, forces: [Nq], when: known(Nq) and Nq > 0, require: Nq <= negligible * Nc_ref}
  tension:
    - {title: {zh: 轴向拉力, en: Tension}, forces: [N], when: N < 0, require: abs(N) <= negligible * Nt_ref}
    # A beam whose tension counts for strength needs its service tension for the crack width.
    - title: {zh: 标准组合轴向拉力, en: Characteristic tension}
      forces: [Nk]
      when: known(Nk) and Nk < 0 and not any_case(-N > negligible * Nt_ref)
      require: abs(Nk) <= negligible * Nt_ref
      note: &with_design {zh: 仅当该构件的拉力设计值均可忽略, en: only if every design tension of the member is negligible}
    - title: {zh: 准永久组合轴向拉力, en: Quasi-permanent tension}
      forces: [Nq]
      when: known(Nq) and Nq < 0 and not any_case(-N > negligible * Nt_ref)
      require: abs(Nq) <= negligible * Nt_ref
      note: *with_design
  lateral-shear:
    title: {zh: b 方向剪力, en: Shear in the plane of b}
    forces: [V_b]
    require: abs(V_b) <= negligible * Vb_ref
  lateral-moment:
    title: {zh: b 方向弯矩, en: Moment in the plane of b}
    forces: [M_b]
    require: abs(M_b) <= negligible * Mb_ref
order: [compression, tension, lateral-shear, lateral-moment, torque]
examples:
  - source: "By hand: 0.171 × 14.3 × 180; 0.9 × 1.43 × 180; 0.525 × 1.43 × 180; 1.55 × 1.43 × 9; each force over 5 % of these"
    given: {b: 300 mm, h: 600 mm, fc: 14.3 MPa, ft: 1.43 MPa, negligible: 5 %}
    cases: [{N: 11 kN, V_b: -3 kN, M_b: -0.5 kN·m}, {N: -11 kN}]
    expect: {Nc_ref: 440.15 kN, Nt_ref: 231.66 kN, Vb_ref: 135.14 kN, Mb_ref: 19.949 kN·m,
             compression: 0.49983, tension: 0.94967, lateral-shear: 0.44400, lateral-moment: 0.50129}
  - {source: 1.55 × (0.7 + 0.15), given: {b: 800 mm}, expect: {gamma_ref: 1.3175}}
  - {source: 1.55 × (0.7 + 0.075), given: {b: 2000 mm}, expect: {gamma_ref: 1.2013}}
  - source: every force at 5 % of its reference
    given: &r {Nc_ref: 400 kN, Nt_ref: 200 kN, Vb_ref: 100 kN, Mb_ref: 20 kN·m, negligible: 5 %}
    cases: [{N: 20 kN, Nk: 20 kN, Nq: 20 kN, V_b: 5 kN, M_b: 1 kN·m}, {N: -10 kN, Nk: -10 kN, Nq: -10 kN}]
    expect: {compression: pass, tension: pass, lateral-shear: pass, lateral-moment: pass}
  - {source: 15 / 20; 8 / 10, given: *r, cases: [{N: 0 kN, Nk: 15 kN}, {N: 0 kN, Nk: -8 kN}], expect: &service {compression: 0.750, tension: 0.800}}
  - {source: 15 / 20; 8 / 10, given: *r, cases: [{N: 0 kN, Nq: 15 kN}, {N: 0 kN, Nq: -8 kN}], expect: *service}
  - {source: "a design tension at the limit leaves the service one its check; 12 / 10", given: *r, cases: [{N: -10 kN}, {Nk: -12 kN}], expect: {tension: 1.200}}
  - {source: "the same, quasi-permanent", given: *r, cases: [{N: -10 kN}, {Nq: -12 kN}], expect: {tension: 1.200}}
  - {source: "beyond the limit only the design tension is judged; 10.1 / 10", given: *r, cases: [{N: -10.1 kN}, {Nk: -12 kN, Nq: -12 kN}], expect: {tension: 1.010}}
  - {source: zero has no sense, given: *r, cases: [{N: 0 kN, Nk: 0 kN, Nq: 0 kN}], expect: {compression: not-run, tension: not-run}}
