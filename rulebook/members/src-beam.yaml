id: src-beam
title: {zh: 型钢混凝土梁, en: Encased steel beam}
source:
  standard: jgj138
  clause: none
  checked: unconfirmed
  note: {zh: 适用的跨高比和型钢保护层凭记忆录入。, en: The range of span over depth and the cover to the steel are recalled.}
legend:
  zh: 弯矩以下部受拉为正；按矩形截面计算，不计楼板；表中内力设计值未乘 γ0。
  en: A moment is positive when sagging. The section is a rectangle, with no slab counted. Design forces are listed before γ0.
uses:
  - gb50010.concrete
  - {rule: jgj138.sides, without: [gap_top, gap_bottom]}
  - jgj138.flexure
  - jgj138.shear-section
  - jgj138.beam-shear
  - jgj138.beam-cracking
  - jgj138.stiffness
  - {rule: gb50010.deflection, without: [alpha_E, rho, gamma_f', Bs, theta, B]}
  - jgj138.fit
  - jgj138.plates
  - jgj138.stirrups
  - gb50010.minimum-steel
  - gb50010.cover
  - jgj138.lowest-grade
  - {rule: gb50010.design-moment, with: {sagging: flexure, hogging: flexure}}
negligible: gb50010.negligible-in-beam
names:
  transfer: {zh: 转换梁, en: Transfer beam, flag: true, default: false}
steps:
  encased_kind: {label: beam}
  tension_flange: "false"
  compression_flange: "false"
  deq: {cases: [{when: top_in_tension, formula: deq_top}, {formula: deq_bottom}]}
  gap_top: &gap {formula: "max(30 mm, 1.5 * d_max_top)", note: {zh: 按 JGJ 3 第 11.4.2 条, en: by JGJ 3 clause 11.4.2}}
  gap_bottom: {<<: *gap, formula: "max(30 mm, 1.5 * d_max_bottom)"}
order: [flexure, compression-depth, shear-section, shear, crack-width, deflection, web-ratio, flange-slenderness, web-slenderness,
        minimum-steel, stirrup-spacing, stirrup-diameter, bar-spacing, cover, concrete-grade]
scope:
  - require: not known(l0) or l0 / h >= 2 or support == "cantilever" and l0 / h >= 1
    zh: 跨高比 l0/h 小于 2（悬臂小于 1），应按深梁或牛腿设计
    en: l0/h is under 2 (1 for a cantilever), so this is a deep beam or a corbel
warn:
  - when: min(ca_top, ca_bottom) < 100 mm
    zh: 型钢翼缘的混凝土保护层不宜小于 100 mm。
    en: The cover to the steel flanges should be at least 100 mm.
  - when: known(seismic_grade) and not any_case(seismic)
    zh: "给出了抗震等级，但没有 seismic: true 的工况，未作抗震验算。"
    en: "A seismic grade is given, but no case has seismic: true, so no seismic rule was applied."
  - when: stirrups.dense < stirrups.normal and known(V) and not any_case(known(V) and (not known(zone) or zone == "span"))
    zh: 剪力工况均位于加密区，非加密区的受剪承载力未作验算。
    en: Every shear case lies in the end zone, so shear outside it was not checked.
# The tension face follows the moment, so moments of opposite sign cannot share a row.
split: {when: M * Mq < 0, forces: [Mq, Mk]}
not_covered:
  - {zh: 轴力、扭矩、腹板开孔和非对称型钢, en: "Axial force, torsion, web openings and unsymmetric steel"}
  - {zh: 配箍率，腰筋，纵筋的直径、锚固及其与型钢的净距, en: "Ratio of stirrups, side bars, and the size, anchorage and clearance of bars from the steel"}
  - {zh: 型钢的含钢率、侧面保护层、栓钉、加劲肋、拼接和节点, en: "Ratio, side cover, studs, stiffeners, splices and joints of the steel"}
  - {zh: 抗震内力调整和抗震构造, en: Capacity design and seismic detailing}
  - {zh: 疲劳、耐火和施工阶段, en: "Fatigue, fire and construction stages"}
drawing:
  - rectangle: [-b / 2, 0, b / 2, h]
  - style: stirrup
    when: given(stirrups)
    rectangle: [cover + dsv / 2 - b / 2, cover + dsv / 2, b / 2 - cover - dsv / 2, h - cover - dsv / 2]
  - style: steel
    polygon: [-baf / 2, ca_bottom, baf / 2, ca_bottom, baf / 2, ca_bottom + tf, tw / 2, ca_bottom + tf, tw / 2, h - ca_top - tf,
              baf / 2, h - ca_top - tf, baf / 2, h - ca_top, -baf / 2, h - ca_top, -baf / 2, h - ca_top - tf,
              -tw / 2, h - ca_top - tf, -tw / 2, ca_bottom + tf, -baf / 2, ca_bottom + tf]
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
  - {when: not known(yi_bottom) and not top_in_tension and As > 0, style: bar, line: [-0.35 * b, as, 0.35 * b, as]}
  - {when: not known(yi_top) and top_in_tension and As > 0, style: bar, line: [-0.35 * b, h - as, 0.35 * b, h - as]}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {dimension: [-b / 2, h - ca_top, -b / 2, h], side: left}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv / 2, 0.7 * h], text: stirrups}
  - {callout: [tw / 2, ca_bottom + ha / 2], text: steel_section}
  - {callout: [b / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
template: |
  - id: XGL1
    type: src-beam
    b: 400 mm                # 截面宽度 width
    h: 800 mm                # 截面高度 depth
    l0: 9 m                  # 计算跨度 effective span
    support: continuous      # simple 简支, continuous 连续, cantilever 悬臂
    steel_section: H600x200x11x17   # 型钢，居中 centred; 偏置时另给 to place it add ca_top; 或 or ha, baf, tw, tf
    steel_grade: Q355
    # 转换梁 a transfer beam: transfer: true; 集中荷载至支座 point load to the support: a
    bottom_bars: 4C25        # 下部纵筋 bottom bars
    top_bars: 4C25           # 上部纵筋 top bars
    stirrups: C10@100(2)     # 箍筋 stirrups
    cases:                   # M 下部受拉为正 sagging positive; Mq 准永久组合 quasi-permanent
      - {name: 跨中, M: 900 kN·m, Mq: 550 kN·m}
      - {name: 支座, M: -1000 kN·m, V: 750 kN, Mq: -600 kN·m}
examples:
  - source: Worked in a separate script, which sums the web and the strain check over strips
    given: &beam {concrete: C30, cover: 20 mm, b: 400 mm, h: 800 mm, l0: 9 m, steel_section: H600x200x11x17, steel_grade: Q355,
                  bottom_bars: 4C25, top_bars: 4C25, stirrups: C10@100(2)}
    cases: [{M: 900 kN·m, V: 750 kN, Mq: 550 kN·m}]
    expect: {x: 187.7 mm, Mu: 1590 kN·m, Mu_strain: 1571 kN·m, flexure: 0.5661, crack-width: 0.4921, shear: 0.4165, deflection: 0.4631}
  - {source: the section is symmetric, given: *beam, cases: [{M: -900 kN·m, Mq: -550 kN·m}], expect: {flexure: 0.5661, crack-width: 0.4921}}
  - {source: the hogging face has no Mq, given: *beam, cases: [{M: -900 kN·m}, {Mq: 9 kN·m}], expect: {crack-width: not-checked}}
  - {source: the sagging face has no Mq, given: *beam, cases: [{M: 900 kN·m, Mq: -9 kN·m}], expect: {crack-width: not-checked}}
  - {source: no check takes up an axial force, given: *beam, cases: [{M: 9 kN·m, N: 90 kN}], expect: {forces: out-of-scope}}
  - {source: a deep beam, given: {<<: *beam, l0: 1599 mm}, cases: [{M: 9 kN·m}], expect: {flexure: out-of-scope}}
  - {source: a corbel, given: {<<: *beam, l0: 799 mm, support: cantilever}, cases: [{M: -9 kN·m}], expect: {flexure: out-of-scope}}
  - {source: a short cantilever, given: {<<: *beam, l0: 800 mm, support: cantilever}, cases: [{M: -9 kN·m}], expect: {flexure: pass}}
  - {source: a beam is no column, given: {<<: *beam, encased_kind: column}, expect: {refused: encased_kind}}
  - {source: a span of exactly 2h, given: {<<: *beam, l0: 1600 mm}, cases: [{M: -9 kN·m}], expect: {flexure: pass}}
  - {source: no stirrups, given: {b: 400 mm, h: 800 mm, bottom_bars: 4C25}, cases: [{V: 750 kN}], expect: {stirrup-spacing: fail}}
  - {source: weak concrete, given: {<<: *beam, concrete: C25}, expect: {concrete-grade: fail}}
  - {source: "(60 + 150 + 5 × 37.5) / 400", given: {<<: *beam, top_bars: 6C25}, expect: {bar-spacing: 0.99375}}
  - {source: "(60 + 112 + 6 × 30) / 400", given: {<<: *beam, top_bars: 7C16}, expect: {bar-spacing: 0.8800}}
  - {source: "(60 + 150 + 5 × 37.5) / 400", given: {<<: *beam, bottom_bars: 6C25}, expect: {bar-spacing: 0.99375}}
  - {source: "(60 + 112 + 6 × 30) / 400", given: {<<: *beam, bottom_bars: 7C16}, expect: {bar-spacing: 0.8800}}
  - {source: "0.2 % × 400 × 800 / 1963.5", given: *beam, cases: [{M: 9 kN·m, Mq: 5 kN·m}], expect: {minimum-steel: 0.3259, encased_kind: beam, warnings: 0}}
  - {source: 99 mm over the steel, given: {<<: *beam, ca_top: 99 mm}, cases: [{M: 9 kN·m}], expect: {flexure: pass, warnings: 1}}
  - {source: a seismic grade with no seismic case, given: {<<: *beam, seismic_grade: 2}, cases: [{M: 9 kN·m}], expect: {flexure: pass, warnings: 1}}
  - {source: a later case is seismic, given: {<<: *beam, seismic_grade: 2}, cases: [{M: 900 kN·m}, {M: 9 kN·m, seismic: true}], expect: {flexure: 0.5661, warnings: 0}}
  - {source: no design moment hogs, given: *beam, cases: [{Mq: -550 kN·m}, {M: 9 kN·m}, {Mq: 9 kN·m}], expect: {crack-width: 0.4921, flexure: not-checked}}
  - {source: no design moment sags, given: *beam, cases: [{Mq: 550 kN·m}, {M: -9 kN·m}, {Mq: -9 kN·m}], expect: {crack-width: 0.4921, flexure: not-checked}}
  - {source: each Mq has its design moment, given: *beam, cases: [{M: 900 kN·m, Mq: -550 kN·m}, {M: -9 kN·m, Mq: 9 kN·m}], expect: {crack-width: 0.4921, warnings: 0}}
  - {source: the same the other way, given: *beam, cases: [{M: -900 kN·m, Mq: 550 kN·m}, {M: 9 kN·m, Mq: -9 kN·m}], expect: {crack-width: 0.4921, warnings: 0}}
  - {source: service moments alone, given: *beam, cases: [{Mq: 550 kN·m}], expect: {crack-width: 0.4921, warnings: 0}}
  - source: Mq leaves a design moment of the other sign, so the hogging bars are those of the first example
    given: {<<: *beam, bottom_bars: 2C16}
    cases: [{M: 9 kN·m, Mq: -550 kN·m}, {M: -9 kN·m, Mq: 9 kN·m}]
    expect: {crack-width: 0.4921}
  - {source: shear in the end zone alone, given: &zones {<<: *beam, stirrups: C10@100/200(2)}, cases: [{V: 750 kN, zone: end}], expect: {shear: 0.4165, warnings: 1}}
  - {source: a later case lies in the span, given: *zones, cases: [{V: 750 kN, zone: end}, {V: 9 kN, zone: span}], expect: {shear: 0.4165, warnings: 0}}
  - {source: a case with no zone takes the wider spacing, given: *zones, cases: [{V: 750 kN, zone: end}, {V: 9 kN}], expect: {shear: 0.4165, warnings: 0}}
  - {source: one spacing throughout, given: *beam, cases: [{V: 750 kN, zone: end}], expect: {shear: 0.4165, warnings: 0}}
