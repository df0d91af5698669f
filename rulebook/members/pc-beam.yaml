id: pc-beam
title: {zh: 预应力混凝土简支梁, en: Simply supported prestressed concrete beam}
source:
  standard: gb50010
  clause: none
  checked: unconfirmed
  note: {zh: 适用的跨高比和孔道净距凭记忆录入。, en: "The range of span over depth and the cover to ducts are recalled."}
legend:
  zh: 弯矩以下部受拉为正；内力不含预应力效应，设计值未乘 γ0。各工况均采用 xp 处（默认跨中）的预应力和 ap。
  en: A moment is positive when sagging. Forces leave out the prestress, and are listed before γ0. Every case takes ap and the prestress at xp, by default midspan.
uses:
  - {rule: gb50010.beam-section, without: [face, h0, as, as']}
  - gb50010.prestressed-section
  - gb50010.prestressed-flexure
  - {rule: gb50010.shear-section, with: {h0: h0v}, without: [hw]}
  - {rule: gb50010.prestressed-shear, with: {h0: h0v}}
  - {rule: gb50010.stirrups, without: [high_shear]}
  - gb50010.prestressed-cracking
  - gb50010.prestressed-deflection
  - gb50010.beam-at-transfer
  - gb50010.prestressed-beam-detailing
  - gb50010.prestressed-lowest-grade
  - gb50010.cover
  - {rule: gb50010.design-moment, with: {sagging: flexure, hogging: flexure}}
negligible: gb50010.negligible-in-beam
names:
  As_bottom: {zh: 下部纵筋面积, en: Area of the bottom bars, symbol: "A_s,b", unit: mm², range: non-negative}
  As_top: {zh: 上部纵筋面积, en: Area of the top bars, symbol: "A_s,t", unit: mm², range: non-negative}
  precast: {zh: 预制构件, en: Precast, flag: true, default: false}
  h0v: {zh: 受剪计算的有效高度, en: Effective depth for shear, symbol: h_0v, unit: mm, range: positive}
  b_soffit: {zh: 梁底宽度, en: Width of the soffit, symbol: b_b, unit: mm, role: minor}
  b_top: {zh: 梁顶宽度, en: Width of the top, symbol: b_t, unit: mm, role: minor}
  b_p: {zh: 预应力筋处的截面宽度, en: Width at the tendons, unit: mm, role: minor}
  a_duct: {zh: 最下排孔道中心至梁底距离, en: Soffit to the lowest ducts' centre, symbol: a_k, unit: mm, range: positive}
steps:
  face: {label: bottom}
  b_soffit: {cases: [{when: tension_flange, formula: bf}, {formula: b}]}
  b_top: {cases: [{when: compression_flange, formula: bf'}, {formula: b}]}
  as: {cases: [{when: As == 0, formula: ap, note: &no_bars {zh: 该侧没有普通钢筋, en: this face has no bars}}, {formula: as_bottom}]}
  as': {cases: [{when: As' == 0, formula: cover, note: *no_bars}, {formula: as_top}]}
  lp:
    cases:
      - {when: tensioning == "post", formula: l0, note: {zh: 未给出 lp，取计算跨度, en: "no lp is given, so the span is taken"}}
      - not_checked: {zh: 先张法构件缺少台座长度 lp, en: the length lp of the bed is missing}
  xp: lp / 2
  h0v:
    cases:
      - {when: given(rc) and As > 0, formula: "min(h0, h - as)"}
      - {when: given(rc), formula: h - ap - sag, note: {zh: 取梁端预应力筋的位置, en: the tendons are taken at the ends}}
      - {formula: h0}
  hw:
    clause: "6.3.1"
    cases:
      - {when: compression_flange and tension_flange, formula: h - hf' - hf}
      - {when: compression_flange and hf' < h0v, formula: h0v - hf'}
      - {formula: h0v}
  high_shear: {formula: gamma_0 * abs(V) > 0.7 * ft * b * h0v + Vp, clause: "9.2.9"}
  b_p: {cases: [{when: tension_flange and ap < hf, formula: bf}, {formula: b}]}
  a_duct:
    at_most: ap
    cases:
      - {when: n_duct * d_duct + 2 * cover <= b_p, formula: ap}
      - not_checked: {zh: 孔道一排放不下，缺少最下一排的位置 a_duct, en: "the ducts need more than one row, and a_duct, the position of the lowest, is missing"}
checks:
  tendon-cover:
    title: {zh: 预应力筋的保护层厚度, en: Cover to the tendons}
    clause: "8.2.1"
    detailing: true
    when: tensioning == "pre"
    require: ap - d_p / 2 >= cover
  duct-cover:
    title: {zh: 孔道至构件边缘的净距, en: Clear distance from duct to soffit}
    clause: "10.3.7"
    detailing: true
    when: tensioning == "post"
    cases:
      - {when: precast, require: "a_duct - d_duct / 2 >= max(30 mm, d_duct / 2, cover)"}
      - {when: crack_grade == "3", require: "a_duct - d_duct / 2 >= max(60 mm, cover)"}
      - {require: "a_duct - d_duct / 2 >= max(50 mm, cover)"}
order: [flexure, compression-depth, shear-section, shear, crack-grade, edge-stress, crack-width, sustained-stress, service-compression,
        deflection, transfer-tension, transfer-end-tension, transfer-compression, jacking-stress, transfer-strength, precompression,
        minimum-steel, top-steel, stirrup-ratio, stirrup-spacing, stirrup-diameter, bar-spacing, cover, tendon-cover, duct-cover, concrete-grade]
results: [sigma_l, sigma_pe, sigma_pc]
scope:
  - {require: support == "simple", zh: 仅适用于简支梁，未计次内力, en: only simple beams are covered; secondary actions are not counted}
  - {require: not given(tw), zh: 未包含箱形截面, en: box sections are not covered}
  - {require: not seismic, zh: 未包含预应力梁的抗震验算（11.8）, en: the seismic rules for prestressed beams (11.8) are not covered}
  - {require: not known(duct) or duct != "unbonded", zh: 未包含无粘结预应力筋（10.1.14）, en: unbonded tendons (10.1.14) are not covered}
  - require: (not known(M) or M >= 0) and (not known(Mk) or Mk >= 0) and (not known(Mq) or Mq >= 0)
    zh: 负弯矩使预应力筋位于受压区，未包含此情形
    en: a hogging moment puts the tendons in the compression zone, which is not covered
  - {require: not known(Ap) or Ap > 0, zh: 没有预应力筋，请改用 rc-beam, en: there are no tendons; use rc-beam}
  - {require: not known(ap) or ap <= h / 2, zh: 预应力筋位于截面上半部, en: the tendons lie in the upper half of the section}
  - {require: not known(l0) or l0 / h >= 5, zh: 跨高比 l0/h 小于 5，属深受弯构件, en: "l0/h is under 5, so this is a deep flexural member"}
refuse:
  - {when: lp < l0, at: lp, zh: 预应力筋长度不应小于计算跨度 l0, en: the tendons cannot be shorter than the span l0}
  - {when: tensioning == "post" and d_duct >= b_p, at: d_duct, zh: 孔道直径应小于该处的截面宽度, en: a duct must be narrower than the section round it}
warn:
  - when: known(seismic_grade)
    zh: 给出了抗震等级，但本构件未作抗震验算。
    en: A seismic grade is given, but no seismic rule was applied to this member.
  - when: any_case(Mk > 0) and not any_case(Mk >= M_sw)
    zh: 各工况的 Mk 均小于梁的自重弯矩；荷载中可能漏计了自重。
    en: Every Mk is under the moment of the beam's own weight, which the loads may have left out.
not_covered:
  - {zh: 一、二级构件的斜截面主拉应力和腹板主压应力（7.1.6）, en: "Principal stresses in the web, for grades 1 and 2 (7.1.6)"}
  - {zh: 锚固区局部受压和端部构造（6.6、10.3）, en: "Bearing and detailing of the anchorage zones (6.6, 10.3)"}
  - {zh: 先张法的传递长度和锚固长度（7.1.9、10.1.9、10.1.10）, en: "Transfer and anchorage lengths of pretensioned steel (7.1.9, 10.1.9, 10.1.10)"}
  - {zh: 预应力筋和孔道的间距、侧面保护层、曲率半径，孔道对腹板的削弱（10.3）, en: "Spacing, side cover and radius of tendons and ducts, and ducts in the web (10.3)"}
  - {zh: 预拉区纵筋的直径（10.1.12）, en: Diameter of the bars in the zone that prestress stretches (10.1.12)}
  - {zh: 计算截面以外各截面的受弯和抗裂, en: Flexure and cracking away from the section calculated}
  - {zh: 运输、吊装、分批张拉、疲劳和耐火, en: "Transport, lifting, staged stressing, fatigue and fire"}
plots:
  - title: {zh: 预应力筋应力沿长度的分布（收缩徐变按计算截面的 ap）, en: Tendon stress along the length (creep with the section's ap)}
    sweep: xp
    between: [0 mm, lp]
    x: xp
    y: [sigma_pj, sigma_pI, sigma_pe]
drawing:
  - {when: not compression_flange and not tension_flange, rectangle: [-b / 2, 0, b / 2, h]}
  - when: compression_flange and not tension_flange
    polygon: [-b / 2, 0, b / 2, 0, b / 2, h - hf', bf' / 2, h - hf', bf' / 2, h, -bf' / 2, h, -bf' / 2, h - hf', -b / 2, h - hf']
  - when: tension_flange and not compression_flange
    polygon: [-bf / 2, 0, bf / 2, 0, bf / 2, hf, b / 2, hf, b / 2, h, -b / 2, h, -b / 2, hf, -bf / 2, hf]
  - when: compression_flange and tension_flange
    polygon: [-bf / 2, 0, bf / 2, 0, bf / 2, hf, b / 2, hf, b / 2, h - hf', bf' / 2, h - hf', bf' / 2, h,
              -bf' / 2, h, -bf' / 2, h - hf', -b / 2, h - hf', -b / 2, hf, -bf / 2, hf]
  - style: stirrup
    when: given(stirrups)
    rectangle: [cover + dsv / 2 - b / 2, cover + dsv / 2, b / 2 - cover - dsv / 2, h - cover - dsv / 2]
  - style: stirrup
    when: given(stirrups) and tension_flange
    rectangle: [cover + dsv / 2 - bf / 2, cover + dsv / 2, bf / 2 - cover - dsv / 2, hf - cover - dsv / 2]
  - dots: [cover + dsv + d_max_bottom / 2 - b_soffit / 2, yi_bottom, b_soffit / 2 - cover - dsv - d_max_bottom / 2, yi_bottom]
    count: bottom_bars.in_row
    after: bottom_bars.before
    take: bottom_bars.n
    diameter: bottom_bars.d
  - dots: [cover + dsv + d_max_top / 2 - b / 2, h - yi_top, b / 2 - cover - dsv - d_max_top / 2, h - yi_top]
    count: top_bars.in_row
    after: top_bars.before
    take: top_bars.n
    diameter: top_bars.d
  - when: tensioning == "post"
    style: void
    dots: &ducts [-b * (n_duct - 1) / (2 * n_duct + 2), ap, b * (n_duct - 1) / (2 * n_duct + 2), ap]
    count: n_duct
    diameter: d_duct
  - {when: tensioning == "post", style: steel, dots: *ducts, count: n_duct, diameter: sqrt(4 * Ap / (pi * n_duct))}
  - {when: tensioning == "pre", style: steel, dots: [2 * cover - b_soffit / 2, ap, b_soffit / 2 - 2 * cover, ap], count: n_p, diameter: d_p}
  - {dimension: [-b_soffit / 2, 0, b_soffit / 2, 0], side: below}
  - {when: tension_flange, dimension: [-b / 2, hf + (h - hf) / 4, b / 2, hf + (h - hf) / 4], side: below}
  - {when: compression_flange, dimension: [-bf' / 2, h, bf' / 2, h], side: above}
  - {when: compression_flange, dimension: [-bf' / 2, h - hf', -bf' / 2, h], side: left}
  - {when: tension_flange, dimension: [-bf / 2, 0, -bf / 2, hf], side: left}
  - {dimension: [-b_soffit / 2, 0, -b_soffit / 2, ap], side: left}
  - {dimension: [-b_top / 2, 0, -b_top / 2, h], side: left}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv / 2, h / 2], text: stirrups}
  - {callout: [b / 6, ap], text: Ap}
  - {callout: [b_soffit / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
template: |
  - id: YL1
    type: pc-beam
    concrete: C40
    cover: 25 mm
    b: 400 mm                # 腹板宽度 web; 上翼缘 top flange bf' hf', 下翼缘 bottom flange bf hf
    h: 1000 mm
    bf': 1200 mm
    hf': 150 mm
    l0: 15 m                 # 简支跨度 simple span
    bottom_bars: 5C22
    top_bars: 4C18
    stirrups: C10@200(2)
    tensioning: post         # post 后张法, pre 先张法 (另给 add lp 台座长度 bed, delta_t 养护温差 curing)
    tendon: strand           # strand 钢绞线, wire 钢丝, medium-wire 中强度钢丝, threaded-bar 螺纹钢筋
    fptk: 1860 MPa
    n_p: 12                  # 根数 number of strands
    d_p: 15.2 mm
    ap: 130 mm               # 跨中预应力筋至梁底 soffit to the tendons at midspan
    rc: 60 m                 # 曲率半径，直线筋不填 radius; leave out if straight
    sigma_con: 1395 MPa      # 张拉控制应力 jacking stress
    fcu': 40 MPa             # 张拉时的立方体强度 cube strength at stressing
    anchor: seated-wedge     # seated-wedge 有顶压夹片, wedge 无顶压夹片, nut 支承式
    duct: metal              # metal 金属波纹管, plastic 塑料波纹管, pipe 钢管, core 抽芯
    n_duct: 2
    d_duct: 70 mm
    cases:                   # Mk 标准组合 characteristic, Mq 准永久组合 quasi-permanent
      - {name: 跨中, M: 2100 kN·m, Mk: 1550 kN·m, Mq: 1300 kN·m}
      - {name: 支座, V: 560 kN}
examples:
  - source: "The whole chain from section properties to deflection, worked separately"
    given: &t {concrete: C40, cover: 25 mm, b: 400 mm, h: 1000 mm, bf': 1200 mm, hf': 150 mm, l0: 15 m, bottom_bars: 5C22, top_bars: 4C18,
               stirrups: C10@200(2), tensioning: post, fptk: 1860 MPa, n_p: 12, d_p: 15.2 mm, ap: 130 mm, rc: 60 m,
               sigma_con: 1395 MPa, fcu': 40 MPa, anchor: seated-wedge, duct: metal, n_duct: 2, d_duct: 70 mm}
    cases: [{M: 2100 kN·m, Mk: 1550 kN·m, Mq: 1300 kN·m}, {V: 560 kN}]
    expect: {sigma_l: 303.02 MPa, sigma_pc: 11.147 MPa, flexure: 0.86572, shear: 0.82641, crack-width: 0.77849,
             deflection: 0.90078, minimum-steel: 0.53568, hw: 739.81 mm, duct-cover: 0.63158, concrete-grade: 1.0000}
  - source: "clear web of an I; 1000 − 150 − 200"
    given: {<<: *t, bf: 600 mm, hf: 200 mm}
    cases: [{M: 2100 kN·m, Mk: 1550 kN·m, Mq: 1300 kN·m}, {V: 560 kN}]
    expect: {hw: 650.00 mm}
  - source: "the bars lie above the resultant; 1000 − 200"
    given: {<<: *t, as: 200 mm}
    cases: [{M: 2100 kN·m, Mk: 1550 kN·m, Mq: 1300 kN·m}, {V: 560 kN}]
    expect: {h0v: 800.00 mm}
  - source: "no bars; 1000 − 130 − 15 000² / (8 × 60 000)"
    given: {<<: *t, As: 0 mm², As': 0 mm²}
    cases: [{M: 2100 kN·m, Mk: 1550 kN·m, Mq: 1300 kN·m}, {V: 560 kN}]
    expect: {h0: 870.00 mm, h0v: 401.25 mm, top-steel: fail}
  - source: "35 / 95"
    given: {<<: *t, precast: true}
    cases: [{M: 2100 kN·m, Mk: 1550 kN·m, Mq: 1300 kN·m}, {V: 560 kN}]
    expect: {duct-cover: 0.36842}
  - source: "50 / 95"
    given: {<<: *t, crack_grade: 2}
    cases: [{M: 2100 kN·m, Mk: 1550 kN·m, Mq: 1300 kN·m}, {V: 560 kN}]
    expect: {duct-cover: 0.52632}
  - source: "C40 is the least in 2024"
    given: {<<: *t, concrete: C35, fcu': 35 MPa}
    cases: [{M: 2100 kN·m, Mk: 1550 kN·m, Mq: 1300 kN·m}, {V: 560 kN}]
    expect: {concrete-grade: fail}
  - source: "a characteristic case is missing"
    given: *t
    cases: [{M: 900 kN·m, Mq: 500 kN·m}]
    expect: {crack-width: not-checked, deflection: not-checked}
  - source: "hogging"
    given: *t
    cases: [{M: -9 kN·m}]
    expect: {flexure: out-of-scope}
  - source: "hogging"
    given: *t
    cases: [{Mk: -9 kN·m}]
    expect: {crack-width: out-of-scope}
  - source: "seismic"
    given: *t
    cases: [{M: 9 kN·m, seismic: true}]
    expect: {flexure: out-of-scope}
  - source: "axial force"
    given: *t
    cases: [{M: 9 kN·m, N: 9 kN}]
    expect: {forces: out-of-scope}
  - source: "unbonded"
    given: {<<: *t, duct: unbonded}
    cases: [{M: 900 kN·m}]
    expect: {flexure: out-of-scope}
  - source: "continuous"
    given: {<<: *t, support: continuous}
    cases: [{M: 900 kN·m}]
    expect: {flexure: out-of-scope}
  - source: "deep"
    given: {<<: *t, l0: 4.9 m}
    cases: [{M: 900 kN·m}]
    expect: {flexure: out-of-scope}
  - source: "high tendons"
    given: {<<: *t, ap: 501 mm}
    cases: [{M: 900 kN·m}]
    expect: {flexure: out-of-scope}
  - source: "box"
    given: {<<: *t, tw: 200 mm, bf: 800 mm, hf: 150 mm}
    cases: [{M: 900 kN·m}]
    expect: {flexure: out-of-scope}
  - source: "short tendons"
    given: {<<: *t, lp: 14 m}
    cases: [{M: 900 kN·m}]
    expect: {refused: lp}
  - source: "2 × 175 + 2 × 25 fills the web exactly; 87.5 / (200 − 87.5)"
    given: {<<: *t, precast: true, ap: 200 mm, d_duct: 175 mm}
    expect: {duct-cover: 0.77778, b_soffit: 400.0 mm, b_top: 1200 mm}
  - {source: "ducts in two rows", given: {<<: *t, ap: 200 mm, d_duct: 176 mm}, expect: {duct-cover: not-checked}}
  - source: "the lowest row is given; 30 / (80 − 25)"
    given: {<<: *t, precast: true, n_duct: 8, d_duct: 50 mm, a_duct: 80 mm}
    expect: {duct-cover: 0.54545}
  - {source: "it cannot lie above the resultant; 60 / 95", given: {<<: *t, a_duct: 200 mm}, expect: {duct-cover: 0.63158}}
  - source: "ducts in a bottom flange"
    given: &low {b: 100 mm, h: 900 mm, bf: 400 mm, hf: 200 mm, tensioning: post, ap: 130 mm, d_duct: 100 mm}
    expect: {b_p: 400.0 mm, b_soffit: 400.0 mm, b_top: 100.0 mm}
  - {source: "a duct as wide as the web above it", given: {<<: *low, ap: 250 mm}, expect: {refused: d_duct}}
  - source: "25 / (30 − 7.6); a bed has no default length"
    given: &pre {concrete: C40, cover: 25 mm, b: 300 mm, h: 800 mm, l0: 4 m, tensioning: pre, ap: 30 mm, d_p: 15.2 mm}
    expect: {tendon-cover: 1.1161, duct-cover: not-run, lp: not-checked, as: 30.00 mm, as': 25.00 mm}
  - {source: "straight tendons in a rectangle; 800 − 30", given: {<<: *pre, Ap: 840 mm², fpy: 1320 MPa}, expect: {h0v: 770.0 mm, hw: 770.0 mm}}
  - {source: "no tendons", given: {<<: *t, Ap: 0 mm², M: 9 kN·m}, expect: {flexure: out-of-scope}}
  - source: "1.1 × 251 is under 0.7 × 1.71 × 300 × 700 + 25 = 276.37"
    given: &v {b: 300 mm, h0v: 700 mm, ft: 1.71 MPa, Vp: 25 kN, safety_class: 1, V: -251 kN}
    expect: {high_shear: false}
  - {source: "1.1 × 252 is over it", given: {<<: *v, V: -252 kN}, expect: {high_shear: true}}
  - {source: "its own weight gives 25 × 0.52 × 15² / 8 = 365.6", given: *t, cases: [{Mk: 365 kN·m}], expect: {concrete-grade: pass, warnings: 1}}
  - {source: "another case holds the weight", given: *t, cases: [{Mk: 100 kN·m}, {Mk: 366 kN·m}], expect: {concrete-grade: pass, warnings: 0}}
  - {source: "no characteristic moment to compare", given: *t, cases: [{M: 100 kN·m}], expect: {concrete-grade: pass, warnings: 0}}
  - {source: "the light Mk is not in the first case", given: *t, cases: [{V: 100 kN}, {Mk: 365 kN·m}], expect: {concrete-grade: pass, warnings: 1}}
