id: src-tie
title: {zh: 型钢混凝土受拉构件, en: Encased steel tie}
source: {standard: jgj138, clause: none, checked: unconfirmed}
legend:
  zh: 轴力 N 以受压为正，拉力 Nt = −N；弯矩以下部受拉为正，内力未乘 γ0。受拉承载力按该工况的偏心距求得，带撇的量属于远离拉力的一侧。
  en: >-
    N is positive in compression, and the tension Nt is −N. A moment is positive when sagging. Design forces are listed
    before γ0. The capacity in tension is that at the case's own eccentricity; primes mark the side away from the force.
uses:
  - gb50010.concrete
  - {rule: gb50010.tie-section, without: [face, h0]}
  - {rule: jgj138.tie, with: {As_is_whole: As_is_total}, without: [As, As', as, as', grade, grade', As_is_whole]}
  - jgj138.fit
  - jgj138.plates
  - jgj138.lowest-grade
  - {rule: gb50010.minimum-steel, without: [minimum-steel]}
  - gb50010.cover
  - {rule: gb50010.design-axial-force, with: {compression: tension}}
  - rule: gb50010.design-end-moments
    with: {like_faces: symmetric, M_top: M, M_bottom: M, sagging: tension, hogging: tension}
names:
  e0: {zh: 轴向拉力的偏心距, en: Eccentricity of the tension, unit: mm, range: non-negative}
  As: {zh: 近侧钢筋面积, en: Area of the near bars, unit: mm², range: non-negative, usual: 20 mm² to 100000 mm²}
  As': {zh: 远侧钢筋面积, en: Area of the far bars, unit: mm², range: non-negative, usual: 20 mm² to 100000 mm²}
  as': {zh: 远侧钢筋合力点至边缘距离, en: Face to the far bars, unit: mm, range: positive, usual: 12 mm to 300 mm}
order: [tension, compression-depth, shear-section, shear, crack-width, minimum-steel, stirrups-in-tension, web-ratio,
        flange-slenderness, web-slenderness, bar-spacing, cover, concrete-grade]
steps:
  tension_flange: "false"
  face: {cases: [{when: given(bars) or given(As_all), label: all}, {when: top_in_tension, label: top}, {label: bottom}]}
refuse:
  - when: (face == "all" or As_is_total) and ca_top != ca_bottom
    at: ca_top
    zh: 型钢不居中时，请用 bottom_bars 和 top_bars 分别给出两侧的纵筋
    en: where the steel is off centre, give the bars by face, as bottom_bars and top_bars
  - when: (face == "all" or As_is_total) and e0 > 0
    at: e0
    zh: 拉力有偏心时，请用 bottom_bars 和 top_bars 分别给出两侧的纵筋
    en: where the tension is eccentric, give the bars by face, as bottom_bars and top_bars
  - {when: ca_top < cover + dsv + d_max_all, at: bars, zh: 型钢与纵筋相碰，或伸到了纵筋之外, en: "the steel section meets the bars, or lies outside them"}
checks:
  crack-width:
    title: {zh: 裂缝宽度, en: Crack width}
    forces: [Nq, Mq, Nk, Mk]
    out_of_scope:
      zh: 型钢混凝土受拉构件没有可靠的裂缝宽度公式；请另行验算，并用 skip 注明
      en: there is no reliable formula for the crack width of an encased tie; check it separately, and say so with skip
  minimum-steel:
    title: {zh: 一侧纵筋最小配筋, en: Least bars on one face}
    detailing: true
    forces: [N]
    note: {zh: 按 GB 50010 第 8.5.1 条，不计型钢, en: "by GB 50010 clause 8.5.1, without the steel section"}
    cases:
      - {when: As_is_total, require: As / 2 >= As_min}
      - {when: As == 0 or As' == 0, fail: {zh: 有一侧没有纵筋, en: one face has no bars}}
      - {require: "min(As, As') >= As_min"}
not_covered:
  - {zh: 裂缝宽度、变形、疲劳、耐火和施工阶段, en: "Crack width, deformation, fatigue, fire and construction stages"}
  - {zh: 双向偏心受拉和受扭, en: Biaxial bending and torsion}
  - {zh: 型钢的保护层、含钢率、孔洞削弱、栓钉、拼接和节点，以及型钢与纵筋的净距, en: "Cover, ratio, holes, studs, splices and joints of the steel, and its clearance from the bars"}
  - {zh: 钢筋的锚固和连接，箍筋的间距和直径, en: "Anchorage and splices of bars; spacing and size of stirrups"}
  - {zh: 抗震内力调整和抗震构造, en: Capacity design and seismic detailing}
drawing:
  - rectangle: [-b / 2, 0, b / 2, h]
  - style: stirrup
    when: given(stirrups)
    rectangle: [cover + dsv / 2 - b / 2, cover + dsv / 2, b / 2 - cover - dsv / 2, h - cover - dsv / 2]
  - style: steel
    polygon: [-baf / 2, ca_bottom, baf / 2, ca_bottom, baf / 2, ca_bottom + tf, tw / 2, ca_bottom + tf, tw / 2, ca_bottom + ha - tf, baf / 2, ca_bottom + ha - tf,
              baf / 2, ca_bottom + ha, -baf / 2, ca_bottom + ha, -baf / 2, ca_bottom + ha - tf, -tw / 2, ca_bottom + ha - tf, -tw / 2, ca_bottom + tf, -baf / 2, ca_bottom + tf]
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
  - {dots: [as_all - b / 2, as_all, b / 2 - as_all, as_all], count: ceil(sum(bars.n) / 2), diameter: d_max_all}
  - {dots: [as_all - b / 2, h - as_all, b / 2 - as_all, h - as_all], count: floor(sum(bars.n) / 2), diameter: d_max_all}
  - {dimension: [-b / 2, 0, -b / 2, ca_bottom], side: left}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv / 2, 0.65 * h], text: stirrups}
  - {callout: [tw / 2, ca_bottom + ha / 2], text: steel_section}
  - {callout: [b / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
  - {callout: [b / 2 - as_all, as_all], text: bars}
template: |
  - id: XLG1
    type: src-tie
    concrete: C40
    b: 600 mm                # 截面宽度 width
    h: 800 mm                # 截面高度 depth
    steel_section: H500x300x14x20  # 型钢，默认居中 encased steel, centred; 否则给出 or place it with ca_top
    steel_grade: Q355
    bottom_bars: 6C25        # 下部纵筋; 轴心受拉也可只给 in axial tension you may give only bars: 12C25
    top_bars: 6C25           # 上部纵筋; A HPB300, B HRB335, C HRB400, D HRB500
    stirrups: C10@150(4)     # 箍筋
    skip: {crack-width: 裂缝宽度另行验算}  # 没有可靠的公式 no reliable formula, so check it separately
    cases:                   # Nt 拉力 tension; M 下部受拉为正 sagging positive
      - {name: 跨中, Nt: 5200 kN, M: 380 kN·m}
      - {name: 端部, Nt: 4800 kN, M: -420 kN·m, V: 450 kN}
examples:
  - source: By hand, 360 × 3927.0 + 310 × 13216; 0.45 × 1.71 / 360 × 320000 / 1963.5
    given: &tie {concrete: C40, cover: 25 mm, b: 400 mm, h: 800 mm, steel_section: H600x200x12x16, steel_grade: Q345, bars: 8C25, Nt: 5000 kN}
    expect: {tension_class: axial, Nu: 5510.7 kN, minimum-steel: 0.3484, shear: not-required, shear-section: not-required,
             crack-width: out-of-scope, concrete-grade: 0.7500}
  - source: As alone is all the bars; 360 × 4000 + 310 × 13216; 684 / 2000
    given: {concrete: C40, b: 400 mm, h: 800 mm, fy: 360 MPa, fa: 310 MPa, As: 4000 mm², Aa: 13216 mm², Nt: 5000 kN}
    expect: {tension_class: axial, Nu: 5537.0 kN, minimum-steel: 0.3420}
  - source: Forces summed over strips in a separate script, with the load towards the heavier top bars
    given: &faces {concrete: C40, b: 400 mm, h: 800 mm, steel_section: H600x200x12x16, steel_grade: Q345, rebar: HRB400,
                   top_bars: 4000 mm², bottom_bars: 1000 mm², as: 50 mm, as': 50 mm, Nt: 4000 kN, M: -600 kN·m}
    expect: {tension_class: small, Nu: 4789.6 kN, minimum-steel: 0.6840}
  - {source: 1000 / (0.45 × 19.1 × 400 × 726.34), given: {<<: *faces, V: 1000 kN}, expect: {shear-section: 0.4005}}
  - {source: a bare face, given: {<<: *faces, bottom_bars: 0 mm²}, expect: {minimum-steel: fail}}
  - {source: weak concrete, given: {<<: *tie, concrete: C25}, expect: {concrete-grade: fail}}
  - {source: bars all round beside steel off centre, given: {<<: *tie, ca_top: 80 mm}, expect: {refused: ca_top}}
  - {source: the same with As for all the bars, given: {h: 800 mm, steel_section: H600x200x12x16, ca_top: 80 mm, As: 4000 mm²}, expect: {refused: ca_top}}
  - {source: bars all round under an eccentric force, given: {<<: *tie, e0: 50 mm}, expect: {refused: e0}}
  - {source: the same with As for all the bars, given: {As: 4000 mm², e0: 50 mm}, expect: {refused: e0}}
  - {source: "59 mm over the steel is under 25 + 10 + 25", given: {<<: *tie, stirrups: C10@100(2), h: 718 mm}, expect: {refused: bars}}
  - {source: steel outside the bars, given: {<<: *faces, as: 101 mm}, expect: {refused: as}}
  - {source: a bare face fails whatever the materials, given: {bottom_bars: 4C20, Nt: 100 kN}, expect: {minimum-steel: fail}}
