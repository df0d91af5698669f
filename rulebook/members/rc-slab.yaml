id: rc-slab
title: {zh: 钢筋混凝土板, en: Reinforced concrete slab}
source: {standard: gb50010, clause: none, checked: unconfirmed, note: {zh: 仅为几何关系。, en: Geometry only.}}
legend:
  zh: 板的内力、钢筋面积和承载力均按宽度为 b 的板带计，b = 1000 mm 时即每米的数值；弯矩以下部受拉为正，内力未乘 γ0。
  en: >-
    A slab's forces, steel areas and capacities are those of a strip of width b, and so per metre at b = 1000 mm.
    A moment is positive when sagging. Design forces are listed before γ0.
uses:
  - gb50010.concrete
  - gb50010.rebar
  - {rule: gb50010.mesh-layout, with: {mesh: bottom_bars}, suffix: bottom, mark: b, label: {zh: 下部, en: bottom}}
  - {rule: gb50010.mesh-layout, with: {mesh: top_bars}, suffix: top, mark: t, label: {zh: 上部, en: top}}
  - gb50010.flexure
  - gb50010.slab-minimum-steel
  - gb50010.slab-shear
  - {rule: gb50010.cracking-in-flexure, with: {dsv: d_outer}}
  - gb50010.deflection
  - gb50010.slab-thickness
  - gb50010.cover
  - gb50010.lowest-grade
  - {rule: gb50010.design-moment, with: {sagging: flexure, hogging: flexure}}
names:
  load_width: {default: 1 m}
  b: {zh: 板带宽度, en: Width of the strip, unit: mm, range: positive, default: 1000 mm}
  h: {zh: 板厚, en: Thickness, unit: mm, range: positive, usual: 50 mm to 4 m}
  bottom_bars: {zh: 下部钢筋, en: Bottom bars, notation: mesh}
  top_bars: {zh: 上部钢筋, en: Top bars, notation: mesh}
  d_outer: {zh: 外层另一方向钢筋的直径, en: Diameter of the cross bars outside these, symbol: d_0, unit: mm, range: 0 mm to 50 mm, default: 0 mm}
  M: {per: 1 m}
  Mk: {per: 1 m}
  Mq: {per: 1 m}
  V: {per: 1 m}
  As: {per: 1 m}
  face:
    zh: 受拉一侧
    en: Tension face
    role: minor
    choices:
      bottom: {zh: 下部, en: bottom}
      top: {zh: 上部, en: top}
order: [flexure, compression-depth, shear, crack-width, deflection, minimum-steel, bar-spacing, thickness, cover, concrete-grade]
steps:
  compression_flange: "false"
  tension_flange: "false"
  element: {label: slab}
  face:
    cases:
      - {when: known(M) and M != 0, cases: [{when: M > 0, label: bottom}, {label: top}]}
      - {when: known(Mq) and Mq != 0, cases: [{when: Mq > 0, label: bottom}, {label: top}]}
      - when: known(as_top) and (not given(bottom_bars) or known(as_bottom) and as_top > as_bottom)
        label: top
        note: &no_moment {zh: 没有弯矩，取有效高度较小的一侧, en: "with no moment, the face with the smaller effective depth"}
      - {label: bottom, note: *no_moment}
  As: {table: {by: face, rows: {bottom: As_bottom, top: As_top}}}
  # The bars of the other face seldom run through the section, and no stirrups hold them.
  As': {formula: 0 mm², note: {zh: 板不计受压钢筋, en: a slab's compression bars are not counted}}
  as: {table: {by: face, rows: {bottom: as_bottom, top: as_top}}}
  deq: {table: {by: face, rows: {bottom: deq_bottom, top: deq_top}}}
  grade: {cases: [{when: face == "bottom", formula: bar_grade_bottom}, {formula: bar_grade_top}]}
  h0: h - as
scope:
  # A force typed per metre is read as that on 1 m, which would flatter a wider strip.
  - require: b <= 1000 mm
    zh: 板带宽度大于 1 m，请把内力换算为每米的数值并去掉 b
    en: the strip is wider than 1 m; give the forces per metre and leave b out
  - require: not known(l0) or l0 / h >= 2 or support == "cantilever" and l0 / h >= 1
    zh: 跨厚比 l0/h 小于 2（悬臂小于 1），不能按板设计
    en: l0/h is under 2 (1 for a cantilever), so this does not act as a slab
warn:
  - when: b < 1000 mm
    zh: 板带宽度不足 1 m，内力和 As 按整条板带上的数值计，未按宽度折减。
    en: The strip is narrower than 1 m. Forces and As are taken as those of the whole strip, and are not scaled.
  - when: support == "cantilever" and M > 0 and not any_case(M < 0)
    zh: 悬臂板只有正弯矩，验算的是下部钢筋；上部受拉时 M 应为负值。
    en: This cantilever has only sagging moments, so its bottom bars were checked. M is negative when the top is in tension.
refuse:
  - {when: given(face), at: face, zh: 受拉一侧由弯矩的正负确定, en: the sign of the moment sets the tension face}
  - {when: given(h0) and h0 >= h, at: h0, zh: 有效高度应小于板厚 h, en: the effective depth must be less than the thickness h}
  - {when: given(as) and as >= h, at: as, zh: 钢筋位于截面之外, en: the bars lie outside the section}
  - {when: given(as') and as' >= h0, at: as', zh: 受压钢筋应位于受拉钢筋之内, en: the compression bars must lie inside the tension bars}
  - {when: 2 * cover >= h, at: cover, zh: 保护层占满了截面, en: the cover fills the section}
  - &in_cover {when: given(as) and as <= cover, at: as, zh: 钢筋位于保护层之内, en: the bars lie in the cover}
  - {<<: *in_cover, when: given(h0) and h - cover <= h0 < h, at: h0}
  - {when: as_bottom + as_top >= h, at: h, zh: 板厚放不下上下两侧的钢筋, en: the thickness cannot hold the top and bottom bars}
  - {when: given(As) and As >= b * h, at: As, zh: 钢筋面积大于截面面积, en: the bars are larger than the section}
  - when: given(As) and (known(M) and M > 0 or Mq > 0) and (any_case(M < 0) or any_case(Mq < 0))
    at: As
    zh: As 指受拉侧，而各工况的弯矩有正有负；请改用 bottom_bars 和 top_bars（可直接写每米面积）
    en: As follows the tension side, but the moments change sign; give bottom_bars and top_bars, which also take an area per metre
  # A smaller area may stand for corroded bars; 1 % is for rounding.
  - &over_bars
    when: face == "bottom" and given(bottom_bars) and As > 1.01 * As_bottom
    at: As
    zh: As 大于受拉一侧所配钢筋的面积
    en: As is more than the bars of the tension face provide
  - {<<: *over_bars, when: face == "top" and given(top_bars) and As > 1.01 * As_top}
split: {when: M * Mq < 0, forces: [Mq, Mk]}
not_covered:
  - {zh: 另一方向的受力，以及双向板的挠度（挠度按单向板带计算）, en: "The other direction, and two-way action in deflection, which is that of a one-way strip"}
  - {zh: 分布钢筋、板面构造钢筋和温度收缩钢筋（9.1.6 ~ 9.1.8）, en: "Distribution bars, nominal top bars and shrinkage steel (9.1.6 to 9.1.8)"}
  - {zh: 屋面板、双向板和工业楼板的最小厚度，以及跨厚比（9.1.2）, en: "Least thickness of roofs, two-way and industrial slabs; span over depth (9.1.2)"}
  - {zh: 钢筋的锚固、搭接和截断（8.3、8.4、9.1.4）, en: "Anchorage, laps and curtailment (8.3, 8.4, 9.1.4)"}
  - {zh: 冲切、开洞、楼盖舒适度（3.4.6）、耐火和施工阶段, en: "Punching, openings, floor vibration (3.4.6), fire and construction stages"}
drawing:
  - rectangle: [-b / 2, 0, b / 2, h]
  - dots: [(1 - floor(b / bottom_bars.s)) * bottom_bars.s / 2, as_bottom, (floor(b / bottom_bars.s) - 1) * bottom_bars.s / 2, as_bottom]
    count: floor(b / bottom_bars.s)
    diameter: bottom_bars.d
  - dots: [(1 - floor(b / top_bars.s)) * top_bars.s / 2, h - as_top, (floor(b / top_bars.s) - 1) * top_bars.s / 2, h - as_top]
    count: floor(b / top_bars.s)
    diameter: top_bars.d
  - {when: not known(bottom_bars.d) and face == "bottom" and As > 0, style: bar, line: [-0.45 * b, h - h0, 0.45 * b, h - h0]}
  - {when: not known(top_bars.d) and face == "top" and As > 0, style: bar, line: [-0.45 * b, h0, 0.45 * b, h0]}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [(floor(b / top_bars.s) - 1) * top_bars.s / 2, h - as_top], text: top_bars}
  - {callout: [(floor(b / bottom_bars.s) - 1) * bottom_bars.s / 2, as_bottom], text: bottom_bars}
candidates:
  lists:
    grade: [C]
    slab_diameters: [8, 10, 12, 14, 16]
    slab_spacings: [200, 180, 150, 125, 100]
  inputs:
    bottom_bars:
      patterns: &meshes [{write: "{g}{d}@{s}", over: {g: grade, d: slab_diameters, s: slab_spacings}}]
      weight: As_bottom
      not_with: [As, As_bottom]
    top_bars: {patterns: *meshes, weight: As_top, not_with: [As, As_top]}
template: |
  - id: LB1
    type: rc-slab
    h: 120 mm                # 板厚 thickness; 按 1 m 宽板带计算 the strip is 1 m wide
    l0: 3.3 m                # 计算跨度 effective span
    support: continuous      # simple 简支, continuous 连续, cantilever 悬臂; 无梁楼板另给 for a flat slab add column_supported: true
    bottom_bars: C8@150      # 下部钢筋, 如 such as C8/10@150, 335 mm²/m
    top_bars: C10@150        # 上部钢筋; 位于内层时另给 for an inner layer add d_outer
    cases:                   # M 下部受拉为正 sagging positive; Mq 准永久组合 quasi-permanent
      - {name: 跨中, M: 7.5 kN·m/m, Mq: 4.6 kN·m/m}
      - {name: 支座, M: -11 kN·m/m, V: 20 kN/m, Mq: -6.8 kN·m/m}
examples:
  - source: Published program output (m.qiqiwenku.com/docx/885345.html), with ρte and ψ at their floors
    given: {h: 120 mm, ftk: 1.78 MPa, As: 251 mm², deq: 8 mm, cs: 20 mm, sigma_s: 39.785 MPa}
    expect: {rho_te: 0.01000, psi: 0.2000, w_max: 0.0077 mm}
  - source: Published program output (m.qiqiwenku.com/docx/985463.html); C30 gives its αE of 6.667, and h is taken as 180 mm
    given: {concrete: C30, h: 180 mm, h0: 160 mm, As: 461 mm², Mq: 6.853 kN·m}
    expect: {sigma_s: 106.79 MPa, psi: 0.2000, Bs: 4.329e12 N·mm², B: 2.164e12 N·mm²}
  - source: "x = 360 × 523.6 / 14300 = 13.182; Mu = 188.50 × (100 − 6.591); Vu = 0.7 × 1.43 × 100; 240 / 523.6; 15 / 15"
    given: &slab {concrete: C30, cover: 15 mm, h: 120 mm, l0: 3 m, bottom_bars: C8@150, top_bars: C10@150}
    cases: [{M: -11 kN·m, V: 20 kN}]
    expect: {Mu: 17.607 kN·m, shear: 0.19980, minimum-steel: 0.45837, c_min: 15.00 mm}
  - {source: an inner layer, given: {<<: *slab, d_outer: 10 mm}, cases: [{M: 5 kN·m}], expect: {h0: 91.00 mm, cs: 25.00 mm}}
  - {source: with no moment the smaller depth serves, given: *slab, cases: [{V: 20 kN}], expect: {h0: 100.0 mm}}
  - {source: a wide strip, given: {<<: *slab, b: 2 m}, cases: [{M: 5 kN·m}], expect: {flexure: out-of-scope}}
  - {source: span over depth, given: {<<: *slab, l0: 239 mm}, cases: [{M: 5 kN·m}], expect: {flexure: out-of-scope}}
  - {source: a slab takes no axial force, given: *slab, cases: [{M: 5 kN·m, N: 9 kN}], expect: {forces: out-of-scope}}
  - source: "the bars of the sagging face; As = π × 16 / 0.15; deq = 8 / 0.7"
    given: &mixed {<<: *slab, bottom_bars: A8@150}
    cases: [{M: 5 kN·m, Mq: 3 kN·m}]
    expect: {As: 335.10 mm², fy: 270.0 MPa, deq: 11.429 mm, warnings: 0}
  - {source: "Mq sets the face where M is zero", given: *mixed, cases: [{M: 0 kN·m, Mq: -3 kN·m}], expect: {fy: 360.0 MPa, deq: 10.00 mm, warnings: 0}}
  - {source: "with neither, the smaller depth", given: {<<: *slab, bottom_bars: C12@150}, cases: [{M: 0 kN·m, Mq: 0 kN·m}], expect: {face: bottom}}
  - {source: "the same, at the top", given: *slab, cases: [{M: 0 kN·m, Mq: 0 kN·m}], expect: {face: top}}
  - {source: "or the only bars", given: {cover: 15 mm, top_bars: C10@150}, expect: {face: top}}
  - {source: "an area has no position", given: {cover: 15 mm, top_bars: C10@150, bottom_bars: 400 mm²/m}, expect: {face: bottom}}
  - source: "moments of opposite sign part, and each takes its own face; flexure = 11 / 17.6072"
    given: *slab
    cases: [{M: -11 kN·m, Mq: 3 kN·m}, {M: 4 kN·m}]
    expect: {flexure: 0.6247, deflection: pass, warnings: 0, Mq: not-checked}
  - {source: "a hogging Mq with no hogging M", given: *slab, cases: [{Mq: -3 kN·m}, {M: 5 kN·m}], expect: {face: top, flexure: not-checked}}
  - source: "both signs of both"
    given: *slab
    cases: [{Mq: -3 kN·m}, {Mq: 3 kN·m}, {M: 5 kN·m}, {M: -5 kN·m}]
    expect: {flexure: pass, crack-width: pass, warnings: 0}
  - {source: "a narrow strip", given: {<<: *slab, b: 990 mm}, cases: [{M: 5 kN·m}], expect: {flexure: pass, warnings: 1}}
  - {source: "span over depth of 2", given: {<<: *slab, l0: 240 mm}, cases: [{M: 5 kN·m}], expect: {flexure: pass}}
  - {source: "and of 1, sagging alone", given: &canopy {<<: *slab, l0: 120 mm, support: cantilever}, cases: [{M: 5 kN·m}], expect: {flexure: pass, warnings: 1}}
  - {source: "a cantilever under uplift too", given: *canopy, cases: [{M: 5 kN·m}, {M: -5 kN·m}], expect: {h0: 101.0 mm, warnings: 0}}
  - {source: "a corbel", given: {<<: *canopy, l0: 119 mm}, cases: [{M: -5 kN·m}], expect: {flexure: out-of-scope}}
  - {source: "the bottom bars would stand for the top", given: {<<: *slab, face: bottom}, cases: [{M: -5 kN·m}], expect: {refused: face}}
  - {source: "outside the slab", given: {h: 120 mm, h0: 120 mm}, expect: {refused: h0}}
  - {source: "outside the slab", given: {h: 120 mm, as: 120 mm}, expect: {refused: as}}
  - {source: "in the cover", given: {<<: *slab, h0: 105 mm}, expect: {refused: h0}}
  - {source: "in the cover", given: {<<: *slab, as: 15 mm}, expect: {refused: as}}
  - {source: "just clear of it", given: {<<: *slab, as: 16 mm, h0: 104 mm, as': 20 mm}, cases: [{M: 5 kN·m}], expect: {flexure: pass}}
  - {source: "the layers cross", given: {h0: 100 mm, as': 100 mm}, expect: {refused: as'}}
  - {source: "all cover", given: {h: 120 mm, cover: 60 mm}, expect: {refused: cover}}
  - {source: "nearly so, with one layer; h0 = 120 − 58 − 4", given: {h: 120 mm, cover: 58 mm, bottom_bars: C8@150}, expect: {h0: 58.000 mm}}
  - {source: "19 + 20", given: {<<: *slab, h: 39 mm}, expect: {refused: h}}
  - {source: "all steel", given: {h: 120 mm, As: 120000 mm²}, expect: {refused: As}}
  - {source: "one area for both faces", given: {h: 120 mm, As: 400 mm²}, cases: [{M: 5 kN·m}, {Mq: -3 kN·m}], expect: {refused: As}}
  - {source: "the same, the other way", given: {h: 120 mm, As: 400 mm²}, cases: [{M: -5 kN·m}, {Mq: 3 kN·m}], expect: {refused: As}}
  - {source: "C8@150 is 335.1 mm²", given: {<<: *slab, As: 339 mm²}, cases: [{M: 5 kN·m}], expect: {refused: As}}
  - {source: "A strip carries the load on its own width", given: *slab, cases: [{M: 5 kN·m}], expect: {load_width: 1000 mm}}
  - {source: "C10@150 is 523.6 mm²", given: {<<: *slab, As: 530 mm²}, cases: [{M: -5 kN·m}], expect: {refused: As}}
  - {source: "rounded up", given: {<<: *slab, As: 338 mm²}, cases: [{M: 5 kN·m}], expect: {flexure: pass}}
  - {source: "rounded up", given: {<<: *slab, As: 528 mm²}, cases: [{M: -5 kN·m}], expect: {flexure: pass}}
