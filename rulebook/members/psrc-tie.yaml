id: psrc-tie
title: {zh: CFRP 筋预应力型钢混凝土受拉构件, en: Encased steel tie with bonded CFRP tendons}
source: {standard: deng2021, clause: none, checked: unconfirmed}
legend:
  zh: 预应力筋一侧画在下部，As、as、ap 均指该侧；弯矩对截面中心取矩，以下部受拉为正；表中内力设计值未乘 γ0。下标 J 表示按 JGJ 138 计算，不计预应力筋，不带撇的量属于靠近拉力的一侧；其受拉承载力仅供对比。
  en: The tendons' side is drawn at the bottom, and As, as and ap belong to it. A moment is about mid-depth and positive when sagging. Design forces are listed before γ0. The subscript J marks values by JGJ 138, which leave out the tendons and are unprimed on the side of the force; its capacity in tension is for comparison only.
uses:
  - gb50010.concrete
  - gb50010.rebar
  - gb50010.compression-rebar
  - gb50010.stirrup-layout
  - rule: gb50010.bar-layout
    with: {bars: bottom_bars}
    suffix: bottom
    mark: b
    label: {zh: 下部, en: bottom}
  - rule: gb50010.bar-layout
    with: {bars: top_bars}
    suffix: top
    mark: t
    label: {zh: 上部, en: top}
  - gb50010.cover
  - jgj138.steel
  - jgj138.encased-section
  - deng2021.yield
  - deng2021.yield-published
  - gb50010.importance
  - deng2021.tension
  - deng2022.tie
  - deng2022.transfer
  - {rule: jgj138.fit, with: {h0: h0_code}}
  - jgj138.plates
  - jgj138.lowest-grade
  - {rule: gb50010.prestressed-lowest-grade, when: Ap > 0}
  # The code's sides follow the moment, while this member's stay put.
  - rule: jgj138.tie
    with: {top_in_tension: hogging, As: As_near, As': As_far, as: as_near, as': as_far, fy: fy_near, fy': fy_far,
           e0: e0_code, Nu: Nu_code, lambda: lambda, Vu: Vu}
    without: [top_in_tension, As, As', as, as', fy, fy', grade, grade', e0, tension, compression-depth, bar-spacing]
    suffix: code
    mark: J
  - {rule: gb50010.design-axial-force, with: {compression: tension}}
  - {rule: gb50010.design-moment, with: {sagging: tension, hogging: tension}, without: [bottom_designed]}
names:
  tensioning: {default: post}
  n_p: {zh: CFRP 筋根数, en: Number of tendons, range: 0 to 100}
  d_p: {zh: CFRP 筋直径, en: Diameter of the tendons, unit: mm, range: 3 mm to 50 mm}
  As: {zh: 下部纵筋面积, en: Area of the bottom bars, unit: mm², range: non-negative}
  As': {zh: 上部纵筋面积, en: Area of the top bars, unit: mm², range: non-negative}
  as: {zh: 下部纵筋合力点至底边距离, en: Bottom face to the bottom bars, unit: mm, range: positive}
  as': {zh: 上部纵筋合力点至顶边距离, en: Top face to the top bars, unit: mm, range: positive}
  deq_bottom: {zh: 下部纵筋等效直径, en: Equivalent diameter of the bottom bars, symbol: "d_eq,b", unit: mm, range: 3 mm to 100 mm}
  deq_top: {zh: 上部纵筋等效直径, en: Equivalent diameter of the top bars, symbol: "d_eq,t", unit: mm, range: 3 mm to 100 mm}
  Nu_code: {zh: 规范承载力（不计预应力筋）, en: "Code's capacity, without the tendons", symbol: "N_u,J", unit: kN}
steps:
  bottom_designed: any_case(M > 0) or any_case(known(N) and not known(M) and given(e) and e > 0)
  # A rectangle whose faces keep their names under any moment.
  top_in_tension: "false"
  tension_flange: "false"
  compression_flange: "false"
  As: As_bottom
  As': As_top
  as: as_bottom
  as': as_top
  grade: bar_grade_bottom
  grade': bar_grade_top
  hogging:
    cases:
      - {when: known(M) and M != 0, formula: M < 0}
      - {when: not known(M) and given(e) and e > 0, formula: "false"}
      - formula: (As' * as' + Aaf * aa') / (As' + Aaf) > (As * as + Aaf * aa) / (As + Aaf)
        note: {zh: 没有弯矩，取有效高度较小的一侧, en: "with no moment, the face with the smaller effective depth"}
  As_near: {cases: [{when: hogging, formula: As'}, {formula: As}]}
  As_far: {cases: [{when: hogging, formula: As}, {formula: As'}]}
  as_near: {cases: [{when: hogging, formula: as'}, {formula: as}]}
  as_far: {cases: [{when: hogging, formula: as}, {formula: as'}]}
  fy_near: {cases: [{when: hogging, formula: fy'}, {formula: fy}]}
  fy_far: {cases: [{when: hogging, formula: fy}, {formula: fy'}]}
  e0_code: {cases: [{when: known(N) or given(e), formula: abs(e_d)}]}
  Ap:
    cases:
      - {when: not (given(n_p) or given(d_p) or given(sigma_con)), formula: 0 mm², note: {zh: 未配预应力筋, en: no tendons}}
      - {when: n_p == 0, formula: 0 mm²}
      - {formula: n_p * pi * d_p^2 / 4}
# The paper's check, with the code's capacity beside it.
checks:
  tension:
    title: {zh: 正截面受拉承载力, en: Capacity in eccentric tension}
    clause: "4.5"
    forces: [N, M]
    show: [Ntu, Nu_code, Nu_strain_code]
    cases:
      - when: N == 0 and (not known(M) or M == 0)
        not_required: {zh: 没有拉力和弯矩, en: there is no tension and no moment}
      - when: N >= 0
        out_of_scope: {zh: 该方法仅适用于轴向受拉的构件, en: the method is only for members under axial tension}
      - when: seismic
        out_of_scope: {zh: 该方法仅有单调加载试验，不适用于地震组合, en: "the method was tested under monotonic load only, and has no seismic form"}
      - {require: gamma_0 * Ntd <= Ntu}
refuse:
  - {when: n_p != floor(n_p), at: n_p, zh: 根数应为整数, en: the count must be a whole number}
  - {when: fpd > fptk, at: fpd, zh: 强度设计值不应大于标准值 fptk, en: the design strength cannot exceed fptk}
  - {when: sigma_con >= fptk, at: sigma_con, zh: 张拉控制应力应小于 fptk, en: the jacking stress must be under fptk}
  - {when: "Ap > 0 and min(ap, h - ap) <= cover", at: ap, zh: 预应力筋位于保护层内, en: the tendons lie in the cover}
  # A smaller area may stand for corroded bars; 1 % is for rounding.
  - &over_bars {when: given(bottom_bars) and As > 1.01 * As_bottom, at: As, zh: 给定的面积大于所注根数和直径的实际面积, en: the area is more than the count and diameter provide}
  - {<<: *over_bars, when: given(top_bars) and As' > 1.01 * As_top, at: As'}
  - {<<: *over_bars, when: Ap > 1.01 * n_p * pi * d_p^2 / 4, at: Ap}
  - &mirrored {when: given(top_in_tension), at: top_in_tension, zh: 本构件的上下不随弯矩互换，请用 M 的正负表示受拉一侧, en: the faces of this member do not swap; use the sign of M}
  - {<<: *mirrored, when: given(hogging), at: hogging}
  - &rectangle {when: given(tension_flange), at: tension_flange, zh: 本构件限于矩形截面, en: this member is a rectangle}
  - {<<: *rectangle, when: given(compression_flange), at: compression_flange}
results: [sigma_l, Np0, tension_class, Ny, Ny_published, Nu_code, Ncr, Ncr_published, w_max, w_short]
order: [tension, shear-section, shear, crack-grade, edge-stress, crack-width, transfer-stress, precompression, stirrups-in-tension,
        web-ratio, flange-slenderness, web-slenderness, bar-spacing, cover, concrete-grade]
not_covered:
  - {zh: 受扭和双向偏心, en: "Torsion and biaxial eccentricity"}
  - {zh: CFRP 筋的锚具、局部受压、张拉控制应力限值和徐变断裂, en: "Anchors, bearing, the limit of jacking stress and creep rupture of the tendons"}
  - {zh: 型钢的保护层、含钢率、栓钉、拼接和节点, en: "Cover, ratio, studs, splices and joints of the steel"}
  - {zh: 最小配筋率、箍筋的直径和间距、钢筋锚固，以及孔道与型钢、钢筋的净距, en: "Least bars, size and spacing of stirrups, anchorage, and room for the ducts beside the steel and bars"}
  - {zh: 预应力次内力、运输和吊装、抗震、疲劳和耐火, en: "Secondary actions of prestress, transport and lifting, earthquake, fatigue and fire"}
drawing:
  - rectangle: [-b / 2, 0, b / 2, h]
  - style: stirrup
    when: given(stirrups)
    rectangle: [cover + dsv / 2 - b / 2, cover + dsv / 2, b / 2 - cover - dsv / 2, h - cover - dsv / 2]
  - style: steel
    polygon: [-baf / 2, ca, baf / 2, ca, baf / 2, ca + tf, tw / 2, ca + tf, tw / 2, ca + ha - tf, baf / 2, ca + ha - tf,
              baf / 2, ca + ha, -baf / 2, ca + ha, -baf / 2, ca + ha - tf, -tw / 2, ca + ha - tf, -tw / 2, ca + tf, -baf / 2, ca + tf]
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
  - {when: not known(yi_bottom) and As > 0, style: bar, line: [-0.35 * b, as, 0.35 * b, as]}
  - {when: not known(yi_top) and As' > 0, style: bar, line: [-0.35 * b, h - as', 0.35 * b, h - as']}
  - {when: Ap > 0, style: frp, dots: [-b / 4, ap, b / 4, ap], count: n_p, diameter: d_p}
  - {when: Ap > 0 and not (given(n_p) and given(d_p)), style: frp, line: [-b / 4, ap, b / 4, ap]}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {when: Ap > 0, dimension: [-b / 2, 0, -b / 2, ap], side: left}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv / 2, 0.65 * h], text: stirrups}
  - {callout: [tw / 2, ca + ha / 2], text: steel_section}
  - {when: Ap > 0, callout: [b / 4, ap], text: Ap}
  - {callout: [b / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
template: |
  - id: XG1
    type: psrc-tie
    b: 400 mm                # 截面宽度 width
    h: 500 mm                # 截面高度 depth
    concrete: C40
    steel_section: H200x150x8x12   # 型钢，居中 encased steel, centred
    steel_grade: Q355
    bottom_bars: 4C20        # 预应力筋一侧的纵筋 bars on the tendons' side; 或 or As, as
    top_bars: 4C20           # 另一侧的纵筋 bars on the other side; 或 or As', as'
    stirrups: C8@150(2)
    n_p: 4                   # CFRP 筋根数 number of tendons; 或给出面积 or their area Ap
    d_p: 12 mm               # CFRP 筋直径 diameter
    ap: 100 mm               # CFRP 筋至下边缘 bottom face to the tendons
    Ak: 3200 mm²             # 孔道总面积 area of all ducts
    Ep: 150 GPa              # 以下三项按产品资料取值 take these three from the product's data
    fptk: 2000 MPa           # 抗拉强度标准值 characteristic strength
    fpd: 1400 MPa            # 抗拉强度设计值，已计环境影响 design strength, after the environment factor
    sigma_con: 1000 MPa      # 张拉控制应力 jacking stress
    sigma_l: 200 MPa         # 预应力总损失 total loss; 或 or give anchor_set, lp, xp, kappa
    fcu': 40 MPa             # 张拉时的立方体强度 cube strength at stressing
    cases:                   # Nt 拉力 tension; M 下部受拉为正 sagging positive
      - {name: 基本组合, Nt: 1800 kN, M: 110 kN·m}
      - {name: 标准组合, Ntk: 1300 kN, Mk: 80 kN·m}   # 无预应力时给 with no tendons give Ntq, Mq
examples:
  - source: Summed over strips in a separate script, with σp0 = 815.0 MPa; 1800 / 2417.0
    given: &tie {concrete: C40, cover: 20 mm, b: 400 mm, h: 500 mm, steel_section: H200x150x8x12, steel_grade: Q355,
                 bottom_bars: 4C20, top_bars: 4C20, stirrups: C8@150(2), n_p: 4, d_p: 12 mm, ap: 100 mm, Ak: 3200 mm²,
                 Ep: 150 GPa, fptk: 2000 MPa, fpd: 1400 MPa, sigma_con: 1000 MPa, sigma_l: 200 MPa}
    cases: [{Nt: 1800 kN, M: 110 kN·m}]
    expect: {Np0: 368.70 kN, tension: 0.7447}
  - {source: "axial tension, 1800 / 2461.5", given: *tie, cases: [{Nt: 1800 kN}], expect: {tension: 0.7312}}
  - {source: "a hogging moment, 1800 / 1682.6", given: *tie, cases: [{Nt: 1800 kN, M: -90 kN·m}], expect: {tension: 1.0698}}
  - {source: a count of none, given: {<<: *tie, n_p: 0}, expect: {Ap: 0 mm²}}
  - {source: "JGJ 138 without the tendons, summed over strips", given: *tie, cases: [{Nt: 1800 kN, M: 110 kN·m}], expect: {Nu_code: 1735.1 kN}}
  - {source: "the same, towards lighter top bars", given: {<<: *tie, top_bars: 2C20}, cases: [{Nt: 1800 kN, M: -90 kN·m}], expect: {Nu_code: 1420.7 kN}}
  - {source: "shear at its floor, with h0 = 396.83 mm and λ = 3", given: *tie, cases: [{Nt: 900 kN, V: 50 kN}], expect: {Vu: 180.1 kN, shear: 0.2776}}
  - {source: no check takes up torsion, given: *tie, cases: [{Nt: 900 kN, T: 50 kN·m}], expect: {forces: out-of-scope}}
  - {source: half a tendon, given: {<<: *tie, n_p: 2.5}, expect: {refused: n_p}}
  - {source: design strength over fptk, given: {<<: *tie, fpd: 2001 MPa}, expect: {refused: fpd}}
  - {source: tendons broken by the jack, given: {<<: *tie, sigma_con: 2000 MPa}, expect: {refused: sigma_con}}
  - {source: the faces do not swap, given: {<<: *tie, top_in_tension: true}, expect: {refused: top_in_tension}}
  - {source: "by the same script, 1.592 / 2.39 at the top", given: {<<: *tie, fcu': 40 MPa}, expect: {transfer-stress: 0.666}}
  - {source: 1.1 × 1800 / 2461.5, given: {<<: *tie, safety_class: 1}, cases: [{Nt: 1800 kN}], expect: {tension: 0.8044}}
  - {source: no force, given: *tie, cases: [{Nt: 0 kN}], expect: {tension: not-required}}
  - {source: no forces, given: *tie, cases: [{Nt: 0 kN, M: 0 kN·m}], expect: {tension: not-required}}
  - {source: bending alone, given: *tie, cases: [{Nt: 0 kN, M: 5 kN·m}], expect: {tension: out-of-scope}}
  - {source: compression, given: *tie, cases: [{N: 100 kN}], expect: {tension: out-of-scope}}
  - {source: no seismic form, given: *tie, cases: [{Nt: 100 kN, seismic: true}], expect: {tension: out-of-scope}}
  - {source: e stands for a sagging M, given: {e: 9 mm}, cases: [{Nt: 9 kN}], expect: {bottom_designed: true}}
  - {source: M outranks e, given: {e: 9 mm}, cases: [{Nt: 9 kN, M: 0 kN·m}], expect: {bottom_designed: false}}
  - {source: an axial tension, given: {e: 0 mm}, cases: [{Nt: 9 kN}], expect: {bottom_designed: false}}
  - {source: M was left out, given: *tie, cases: [{Nt: 1800 kN}, {Ntk: 1300 kN, Mk: 80 kN·m}], expect: {tension: not-checked}}
  - {source: M was left out, given: *tie, cases: [{Nt: 1800 kN}, {Ntq: 1300 kN, Mq: 80 kN·m}], expect: {tension: not-checked}}
  - {source: "e stands for M, 110 / 1800", given: {<<: *tie, e: 61.111 mm}, cases: [{Nt: 1800 kN}, {Ntk: 1300 kN, Mk: 80 kN·m}], expect: {tension: 0.7447}}
  - {source: "another case has M", given: *tie, cases: [{Nt: 900 kN}, {Nt: 1800 kN, M: 110 kN·m}, {Ntk: 1300 kN, Mk: 80 kN·m}], expect: {tension: 0.7447}}
  - {source: GB 55008 asks for C40 with tendons, given: {<<: *tie, concrete: C35}, expect: {concrete-grade: 1.143}}
  - {source: and JGJ 138 for C30 without, given: {concrete: C25}, expect: {Ap: 0.000 mm², concrete-grade: 1.200}}
  - {source: a count needs a diameter, given: {n_p: 4}, expect: {Ap: not-checked}}
  - {source: a jacking stress needs tendons, given: {sigma_con: 1000 MPa}, expect: {Ap: not-checked}}
  - {source: tendons in the cover, given: {<<: *tie, ap: 20 mm}, expect: {refused: ap}}
  - {source: tendons in the top cover, given: {<<: *tie, ap: 480 mm}, expect: {refused: ap}}
  - {source: 4C20 is 1256.6, given: {<<: *tie, As: 1280 mm²}, expect: {refused: As}}
  - {source: 4C20 is 1256.6, given: {<<: *tie, As': 1280 mm²}, expect: {refused: As'}}
  - {source: four of 12 mm are 452.4, given: {<<: *tie, Ap: 460 mm²}, expect: {refused: Ap}}
  - {source: rounded areas, given: {<<: *tie, As: 1260 mm², As': 1260 mm², Ap: 455 mm²}, expect: {Ap: 455.0 mm²}}
  - {source: the steel lies outside the bars, given: {<<: *tie, as: 160 mm}, expect: {refused: as}}
  - {source: the steel meets the bars, given: {<<: *tie, ca_top: 40 mm}, expect: {refused: top_bars}}
  - {source: no concrete inside the cover, given: {b: 400 mm, h: 500 mm, cover: 200 mm}, expect: {refused: cover}}
  - source: The resultants lie at (1000 × 60 + 2000 × 150) / 3000 = 120 from the top and 119 from the bottom
    given: &faces {As: 500 mm², as: 35 mm, aa: 140 mm, As': 1000 mm², as': 60 mm, aa': 150 mm, Aaf: 2000 mm²}
    cases: [{M: 0 kN·m}]
    expect: {hogging: true}
  - {source: 121 from the bottom, given: {<<: *faces, as: 45 mm}, expect: {hogging: false}}
  - {source: e is towards the bottom, given: {<<: *faces, e: 10 mm}, expect: {hogging: false}}
