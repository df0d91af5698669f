id: cfrp-beam
title: {zh: 预应力碳纤维复合板加固混凝土梁, en: Concrete beam strengthened with prestressed CFRP plate}
source: {standard: gb50367, clause: "11.2", checked: unconfirmed, note: {zh: 适用的跨高比凭记忆录入。, en: The range of span over depth is recalled.}}
legend:
  zh: 弯矩以下部受拉为正，包括加固前已有的弯矩；连续梁的 M 应已计入次弯矩。碳纤维板在梁底居中布置，负弯矩和剪力按原截面验算。裂缝宽度限值按钢筋混凝土构件取用。
  en: >-
    A moment is positive when sagging and includes that present before strengthening; M of a continuous beam must include the
    secondary moment. The plate is centred on the soffit, and the original section takes hogging and shear. The limit of crack
    width is that of a reinforced member.
uses:
  - {rule: gb50010.concrete, without: [existing_concrete]}
  - {rule: gb50010.beam-section, without: [existing_bars, face, bar-spacing, cover]}
  - rule: gb50010.flexure
    with: {x0: x0_old, xu0: xu0_old, Mu0: Mu0_old, x: x_old, xu: xu_old, Mu: Mu_old}
    mark: ex
    label: {zh: 加固前, en: unstrengthened}
    when: face == "top"
  - {rule: gb50367.plate-flexure, when: &sagging face == "bottom"}
  - {rule: gb50367.beyond-anchors, with: {Mu: Mu_old}}
  - gb50010.shear-section
  - gb50010.shear
  - {rule: gb50010.stirrups, without: [needs_compression_bars]}
  - {rule: gb50367.plate-service, when: *sagging}
  - rule: gb50010.cracking-in-flexure
    with: {rho_te: rho_te_top, psi: psi_top, w_max: w_max_top}
    without: [sigma_s]
    when: face == "top"
  - {rule: gb50010.design-moment, with: {sagging: flexure, hogging: flexure}}
negligible: gb50010.negligible-in-beam
names:
  bp: {zh: 碳纤维板总宽度, en: Total width of the plates, unit: mm, range: positive, usual: 50 mm to 1 m}
  tp: {zh: 碳纤维板厚度, en: Thickness of the plates, unit: mm, range: positive, usual: 1 mm to 5 mm}
  f_bond: {zh: 混凝土表面正拉粘结强度, en: Pull-off strength of the surface, symbol: f_b, unit: MPa, range: positive}
  T_service: {zh: 长期使用的环境温度, en: Long-term temperature, symbol: T_s, unit: °C}
steps:
  existing_concrete: "true"
  existing_bars: "true"
  Af: {formula: bp * tp, clause: none}
  face:
    clause: none
    cases:
      - {when: known(M) and M != 0, cases: [{when: M > 0, label: bottom}, {label: top}]}
      - {when: known(Mk) and Mk != 0, cases: [{when: Mk > 0, label: bottom}, {label: top}]}
      - {when: known(Mq) and Mq != 0, cases: [{when: Mq > 0, label: bottom}, {label: top}]}
      - when: known(as_top) and known(as_bottom) and as_top > as_bottom
        label: top
        note: &no_moment {zh: 没有弯矩，取有效高度较小的一侧, en: "with no moment, the face with the smaller effective depth"}
      - {label: bottom, note: *no_moment}
  sigma_s: {clause: none, cases: [{when: face == "top", formula: abs(Mq) / (0.87 * h0 * As)}, {formula: sigma_sk}]}
  needs_compression_bars:
    clause: none
    cases:
      - {when: not known(M) or M == 0 or As == 0 or As' == 0, formula: "false"}
      - {when: M > 0, formula: x0 > xi_bf * h0 or gamma_0 * M > Mu0}
      - {formula: x0_old > xi_b * h0 or gamma_0 * abs(M) > Mu0_old}
checks:
  crack-width:
    when: known(M) and M > 0 and not any_case(Mk > 0)
    not_checked: {zh: 设计工况使下部受拉，但缺少正的 Mk, en: "a design case puts the bottom in tension, but a positive Mk is missing"}
  flexure:
    - when: not any_case(M > 0)
      not_checked: {zh: 缺少加固截面的正弯矩设计值 M, en: a sagging design moment M at the strengthened section is missing}
    - when: known(M0k) and any_case(M > 0) and not any_case(M >= M0k)
      out_of_scope: {zh: M 小于 M0k；M 应包括加固前的初始弯矩（第 11.2.4 条）, en: "M is less than M0k, but must include the moment present before strengthening (11.2.4)"}
order: [jacking-stress, flexure, compression-depth, flexure-at-anchor, shear-section, shear, crack-width, plate-stress, deflection,
        stirrup-ratio, stirrup-spacing, stirrup-diameter]
scope:
  - {require: not seismic, zh: 第 11 章没有抗震验算的规定, en: chapter 11 has no seismic rules}
  - {require: support != "cantilever", zh: 碳纤维板位于梁底，不适用于悬臂梁, en: a plate on the soffit does not suit a cantilever}
  - {require: not (given(bf) or given(hf) or given(tw)), zh: 仅适用于矩形和 T 形截面, en: only rectangles and T sections are covered}
  - {require: not known(l0) or l0 / h >= 5, zh: 跨高比小于 5，属深受弯构件, en: "l0/h is under 5, so this is a deep flexural member"}
  - {require: not known(f_bond) or f_bond >= 2 MPa, zh: 正拉粘结强度低于 2.0 MPa（第 11.1.2 条）, en: the pull-off strength is under 2.0 MPa (11.1.2)}
  - {require: not known(T_service) or T_service <= 60 °C, zh: 长期使用温度高于 60 °C（第 11.1.6 条）, en: the long-term temperature is over 60 °C (11.1.6)}
refuse:
  - {when: bp > b, at: bp, zh: 碳纤维板总宽度大于梁底宽度 b, en: the plates are wider than the soffit b}
  - {when: lp > l0, at: lp, zh: 锚具间的距离大于跨度 l0, en: the anchors are farther apart than the span l0}
  - {when: given(Af) and Af == 0, at: Af, zh: 没有碳纤维板的梁请用 rc-beam, en: "for a beam with no plate, use rc-beam"}
  - {when: given(face), at: face, zh: 受拉一侧由弯矩的符号确定，请去掉 face, en: "the sign of the moment sets the tension face; leave face out"}
  - &crowded {when: largest(bottom_bars.row_width) > b - 2 * cover, at: bottom_bars, zh: 一排放不下这些钢筋；两排请写作如 6B25 2/4, en: "these bars do not fit in one row; write two rows as in 6B25 2/4"}
  - {<<: *crowded, when: not flanged and largest(top_bars.row_width) > b - 2 * cover, at: top_bars}
warn:
  - when: compression_flange and not known(l0) and not given(bfc')
    zh: 未给出 l0，翼缘计算宽度未按跨度折减。
    en: With no l0, the flange width is not limited by the span.
  - when: Mq > Mk and Mk > 0
    zh: Mq 大于 Mk，请核对荷载组合。
    en: Mq exceeds Mk. Check the combinations.
  - when: stirrups.dense < stirrups.normal and known(V) and not any_case(known(V) and (not known(zone) or zone == "span"))
    zh: 剪力工况均位于加密区，非加密区的受剪承载力和箍筋间距未作验算。
    en: Every shear case lies in the end zone, so shear and stirrup spacing outside it were not checked.
# The tension face follows the moment, so moments of opposite sign cannot share a row.
split: {when: known(Mk) and M * Mk < 0 or M * Mq < 0, forces: [Mq, Mk]}
not_covered:
  - {zh: 锚具、锚栓及锚固区混凝土（11.1.9、11.1.10、11.3）, en: "Anchors, bolts and the concrete round them (11.1.9, 11.1.10, 11.3)"}
  - {zh: 未给出时的正拉粘结强度和环境温度；胶粘剂、防护和防火（11.1.2 ~ 11.1.7）, en: "Pull-off strength and temperature where not given; adhesive, protection and fire (11.1.2 to 11.1.7)"}
  - {zh: 原构件的损伤、已有裂缝和变形、纵筋构造及截断, en: "Damage, earlier cracks and deflection, and the detailing and curtailment of the existing bars"}
  - {zh: 连续梁次内力的分析，以及未给出 M_anchor 时其锚具以外的正弯矩截面, en: "In a continuous beam, the analysis of secondary forces, and sagging beyond the anchors unless M_anchor is given"}
  - {zh: 张拉阶段的梁顶应力、疲劳，以及碳纤维板意外失效后的原结构, en: "The top face at jacking, fatigue, and the original beam should the plate be lost"}
drawing:
  - {when: not flanged, rectangle: [-b / 2, 0, b / 2, h]}
  - when: flanged
    polygon: [-b / 2, 0, b / 2, 0, b / 2, h - hf', bf' / 2, h - hf', bf' / 2, h, -bf' / 2, h, -bf' / 2, h - hf', -b / 2, h - hf']
  - style: stirrup
    when: given(stirrups)
    rectangle: [cover + dsv / 2 - b / 2, cover + dsv / 2, b / 2 - cover - dsv / 2, h - cover - dsv / 2]
  - dots: [cover + dsv + d_max_bottom / 2 - b / 2, yi_bottom, b / 2 - cover - dsv - d_max_bottom / 2, yi_bottom]
    count: bottom_bars.in_row
    after: bottom_bars.before
    take: bottom_bars.n
    diameter: bottom_bars.d
  - dots: [cover + dsv + d_max_top / 2 - b / 2, h - yi_top, b / 2 - cover - dsv - d_max_top / 2, h - yi_top]
    count: top_bars.in_row
    after: top_bars.before
    take: top_bars.n
    diameter: top_bars.d
  # Drawn thicker than it is, to be seen.
  - {when: known(bp), style: frp, rectangle: [-bp / 2, -h / 60, bp / 2, 0]}
  - {when: not known(bp), style: frp, rectangle: [-0.35 * b, -h / 60, 0.35 * b, 0]}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {when: flanged, dimension: [-bf' / 2, h, bf' / 2, h], side: above}
  - {when: flanged, dimension: [-bf' / 2, h - hf', -bf' / 2, h], side: left}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv / 2, h / 2], text: stirrups}
  - {callout: [b / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
  - {callout: [0, -h / 120], text: Af}
template: |
  - id: JGL1
    type: cfrp-beam
    b: 300 mm                # 截面宽度 width
    h: 600 mm                # 截面高度 depth; T 形截面另给 for a T add bf' and hf'
    l0: 6 m                  # 计算跨度 span; 连续梁另给 if continuous add support, M_sec (次弯矩 secondary moment)
    bottom_bars: 4B22        # 原有纵筋 existing bars; A HPB300, B HRB335, C HRB400, D HRB500
    top_bars: 2B16
    stirrups: B8@150(2)
    plate_class: I           # 碳纤维板等级 class of the plate: I, II
    importance: important    # important 重要构件, ordinary 一般构件
    bp: 200 mm               # 碳纤维板总宽度 total width of the plates
    tp: 1.4 mm               # 厚度 thickness
    sigma_con: 750 MPa       # 张拉控制应力 jacking stress, 0.6 ~ 0.7 ff
    plate_anchor: flat       # flat 平板锚具, corrugated 波形锚具
    lp: 5 m                  # 锚具间净距 clear length between the anchors
    dT: 20 °C                # 季节温差 seasonal change from the temperature at anchoring
    M0k: 90 kN·m             # 张拉时已有的弯矩 moment present at jacking
    cases:                   # Mk 标准组合 characteristic; Mq 准永久组合 quasi-permanent
      - {name: 跨中, M: 310 kN·m, Mk: 225 kN·m, Mq: 180 kN·m}
      - {name: 支座, V: 180 kN}
examples:
  - source: "By hand: x = (300 × 1520.5 + 1150 × 280 − 300 × 402.1) / 4290; before, Mu = 4290 × 78.21 × 521.9 + 120 637 × 525; Ma = 310 × 11 / 36"
    given: &beam {concrete: C30, cover: 20 mm, b: 300 mm, h: 600 mm, l0: 6 m, bottom_bars: 4B22, top_bars: 2B16, stirrups: B8@150(2),
                  plate_class: I, bp: 200 mm, tp: 1.4 mm, sigma_con: 750 MPa, plate_anchor: flat, lp: 5 m, dT: 20 °C}
    cases: &midspan [{M: 310 kN·m}]
    expect: {x: 153.3 mm, Mu: 394.4 kN·m, Mu_old: 238.4 kN·m, flexure-at-anchor: 0.3973, crack-width: not-checked,
             needs_compression_bars: false, warnings: 0}
  - {source: By hand 310 / 6, given: {<<: *beam, loading: point}, cases: *midspan, expect: {M_anchor: 51.67 kN·m}}
  - source: "By hand, the original section without its compression bars, which gives more: Mu = 120 637 × (564 − 28.12 / 2); σs = 40e6 / (0.87 × 564 × 402.1)"
    given: *beam
    cases: [{M: -60 kN·m, Mq: -40 kN·m}, {M: 100 kN·m}]
    expect: {flexure: 0.9044, sigma_s: 202.7 MPa}
  - source: "C15 cannot take the plate (11.1.2), but keeps its shear: 100 / (0.7 × 0.91 × 300 × 561 + 300 × 100.53 / 150 × 561)"
    given: {<<: *beam, concrete: C15}
    cases: [{M: 100 kN·m, V: 100 kN}]
    expect: {fc: 7.200 MPa, flexure: out-of-scope, shear: 0.4545}
  - {source: nothing bends the plate, given: *beam, cases: [{V: 9 kN}], expect: {flexure: not-checked}}
  - {source: "clause 11.2.4: M leaves out the first moment", given: {<<: *beam, M0k: 100 kN·m}, cases: [{M: 99 kN·m}], expect: {flexure: out-of-scope}}
  - {source: another section may have less, given: {<<: *beam, M0k: 100 kN·m}, cases: [{M: 99 kN·m}, {M: 310 kN·m}, {V: 9 kN}], expect: {flexure: pass}}
  - {source: no seismic form, given: *beam, cases: [{M: 9 kN·m, seismic: true}], expect: &outside {flexure: out-of-scope}}
  - {source: no axial force, given: *beam, cases: [{M: 9 kN·m, N: 9 kN}], expect: {forces: out-of-scope}}
  - {source: clause 11.1.2, given: {<<: *beam, f_bond: 1.9 MPa}, cases: *midspan, expect: *outside}
  - {source: clause 11.1.6, given: {<<: *beam, T_service: 61 °C}, cases: *midspan, expect: *outside}
  - {source: at both limits, given: {<<: *beam, f_bond: 2 MPa, T_service: 60 °C}, cases: *midspan, expect: {flexure: pass}}
  - {source: a cantilever, given: {<<: *beam, support: cantilever}, cases: *midspan, expect: *outside}
  - {source: a deep member, given: {<<: *beam, l0: 2.9 m, lp: 2 m}, cases: *midspan, expect: *outside}
  - {source: a bottom flange, given: {<<: *beam, bf: 500 mm, hf: 100 mm}, cases: *midspan, expect: *outside}
  - {source: half of one, given: {<<: *beam, bf: 500 mm}, cases: *midspan, expect: *outside}
  - {source: wider than the soffit, given: {<<: *beam, bp: 301 mm}, cases: *midspan, expect: {refused: bp}}
  - {source: longer than the span, given: {<<: *beam, lp: 6.1 m}, cases: *midspan, expect: {refused: lp}}
  - {source: "By hand, 1.1 × 100 / 238.4", given: {<<: *beam, support: continuous, M_anchor: 100 kN·m, safety_class: 1}, cases: *midspan, expect: {flexure-at-anchor: 0.4613}}
  - {source: exactly five depths, given: {<<: *beam, l0: 3 m, lp: 3 m}, cases: *midspan, expect: {flexure: pass}}
  - {source: no plate, given: {<<: *beam, Af: 0 mm²}, cases: *midspan, expect: {refused: Af}}
  - {source: "By hand, 310 / 394.4", given: {<<: *beam, Af: 280 mm²}, cases: *midspan, expect: {flexure: 0.786}}
  - {source: a face against the moment, given: {<<: *beam, face: top}, cases: *midspan, expect: {refused: face}}
  - {source: 264 mm of bars in 260, given: {<<: *beam, bottom_bars: 12B22}, expect: {refused: bottom_bars}}
  - {source: 264 mm of bars in 260, given: {<<: *beam, top_bars: 12B22}, expect: {refused: top_bars}}
  - {source: 260 mm of bars in 260, given: {<<: *beam, bottom_bars: 13B20, top_bars: 13B20}, expect: {Af: 280.0 mm²}}
  - {source: the outer of two rows is too full, given: {<<: *beam, bottom_bars: 13B25 2/11}, expect: {refused: bottom_bars}}
  - {source: the outer of two rows is too full, given: {<<: *beam, top_bars: 13B25 11/2}, expect: {refused: top_bars}}
  # The tension face
  - {source: a sagging Mk, given: {<<: *beam, M: 0 kN·m, Mk: 9 kN·m, top_bars: 2B25}, expect: &bottom {face: bottom}}
  - {source: a hogging Mk, given: {<<: *beam, Mk: -9 kN·m}, expect: &top {face: top}}
  - {source: a sagging Mq, given: {<<: *beam, Mk: 0 kN·m, Mq: 9 kN·m, top_bars: 2B25}, expect: *bottom}
  - {source: a hogging Mq, given: {<<: *beam, Mq: -9 kN·m}, expect: *top}
  - {source: "no moment, as = 36 against 39", given: {<<: *beam, Mq: 0 kN·m}, expect: *bottom}
  - {source: "no moment, as = 40.5 against 39", given: {<<: *beam, top_bars: 2B25}, expect: *top}
  - {source: no moment and no top bars, given: {b: 300 mm, h: 600 mm, cover: 20 mm, stirrups: B8@150(2), bottom_bars: 4B22}, expect: *bottom}
  # Service
  - {source: only the support has a service case, given: *beam, cases: [{M: 310 kN·m}, {Mq: -40 kN·m}], expect: {crack-width: not-checked}}
  - source: "By hand, with z = 0.87h0 once the prestress is gone: 150e6 / ((1520.5 + 224) × 0.87 × 561)"
    given: {<<: *beam, Np0: 0 kN}
    cases: [{M: 310 kN·m, Mk: 150 kN·m, Mq: 120 kN·m}]
    expect: {sigma_s: 176.2 MPa, crack-width: pass, deflection: pass, warnings: 0}
  - {source: Mq above Mk, given: *beam, cases: [{M: 310 kN·m, Mk: 150 kN·m, Mq: 151 kN·m}], expect: {flexure: pass, warnings: 1}}
  - {source: a hogging Mq is the smaller, given: *beam, cases: [{Mk: -40 kN·m, Mq: -30 kN·m}], expect: {crack-width: pass, deflection: not-run, warnings: 0}}
  - {source: Mk leaves a case of the other sign, given: *beam, cases: [{M: -60 kN·m, Mk: 150 kN·m}], expect: {deflection: pass}}
  - {source: so does Mq, given: *beam, cases: [{M: 310 kN·m, Mq: -900 kN·m}], expect: {crack-width: fail}}
  - {source: each case has its own part, given: *beam, cases: [{M: 310 kN·m}, {Mk: 150 kN·m, Mq: 120 kN·m}], expect: {crack-width: pass}}
  # Warnings
  - source: a flange with no span
    given: &tee {concrete: C30, cover: 20 mm, b: 300 mm, h: 600 mm, bf': 900 mm, hf': 100 mm, bottom_bars: 4B22, stirrups: B8@150(2), bp: 200 mm, tp: 1.4 mm, M: 9 kN·m}
    expect: {Af: 280.0 mm², warnings: 1}
  - {source: a flange with its span, given: {<<: *tee, l0: 6 m}, expect: {Af: 280.0 mm², warnings: 0}}
  - {source: a flange with its width, given: {<<: *tee, bfc': 900 mm}, expect: {Af: 280.0 mm², warnings: 0}}
  - {source: shear in the end zone alone, given: &zoned {<<: *beam, stirrups: B8@100/200(2)}, cases: [{V: 9 kN, zone: end}, {M: 9 kN·m}], expect: {shear: pass, warnings: 1}}
  - {source: shear in both zones, given: *zoned, cases: [{V: 200 kN, zone: end}, {V: 9 kN, zone: span}], expect: {shear: pass, warnings: 0}}
  - {source: shear in no stated zone, given: *zoned, cases: [{V: 9 kN}], expect: {shear: pass, warnings: 0}}
  - {source: even stirrups, given: *beam, cases: [{V: 9 kN, zone: end}], expect: {shear: pass, warnings: 0}}
  # Whether the stirrups must hold the compression bars
  - {source: 1.1 × 100 over 105, given: {<<: *beam, M: 100 kN·m, Mu0: 105 kN·m, safety_class: 1}, expect: &needed {needs_compression_bars: true}}
  - {source: 263 over 0.4675 × 561, given: {<<: *beam, M: 100 kN·m, x0: 263 mm}, expect: *needed}
  - {source: 1.1 × 61 over 66.3, given: {<<: *beam, M: -61 kN·m, safety_class: 1}, expect: *needed}
  - {source: 311 over 0.55 × 564, given: {<<: *beam, M: -60 kN·m, x0_old: 311 mm}, expect: *needed}
  - {source: 60 within 66.3, given: {<<: *beam, M: -60 kN·m}, expect: &spare {needs_compression_bars: false}}
  - {source: no moment, given: {<<: *beam, M: 0 kN·m, x0_old: 400 mm}, expect: *spare}
  - {source: no M, given: *beam, expect: *spare}
  - {source: no compression bars, given: {<<: *tee, M: 900 kN·m}, expect: *spare}
  - {source: no tension bars, given: {<<: *tee, M: -900 kN·m}, expect: *spare}
