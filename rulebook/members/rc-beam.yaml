id: rc-beam
title: {zh: 钢筋混凝土梁, en: Reinforced concrete beam}
source: {standard: gb50010, clause: none, checked: unconfirmed, note: {zh: 适用的跨高比凭记忆录入。, en: The range of span over depth is recalled.}}
legend:
  zh: 弯矩以下部受拉为正；表中内力设计值未乘 γ0。
  en: A moment is positive when sagging. Design forces are listed before γ0.
uses:
  - gb50010.concrete
  - gb50010.beam-section
  - {rule: gb50010.flexure, without: [compression-depth], when: &no_N not known(N) or N == 0}
  - {rule: gb50010.flexure, without: [flexure]}
  - gb50010.beam-with-axial-force
  - gb50010.minimum-steel
  - gb50010.shear-section
  - {rule: gb50010.shear, when: *no_N}
  - {rule: gb50010.shear-in-tension, without: [lambda_t], when: known(N) and N < 0}
  - rule: gb50010.shear-with-compression
    with: {lambda: lambda_t, Vc: Vc_t, Vs: Vs_t, Vu: Vu_c}
    without: [lambda, Vc, Vs, V_max, shear-section]
    when: known(N) and N > 0
  - gb50010.torsion
  - gb50010.stirrups
  - {rule: gb50010.cracking-in-flexure, when: not known(Nq) or Nq == 0}
  - gb50010.beam-cracking-with-axial-force
  - gb50010.deflection
  - gb50010.seismic-beam
  - gb50010.cover
  - gb50010.lowest-grade
  - {rule: gb50010.design-moment, with: {sagging: flexure, hogging: flexure}}
  - {rule: gb50010.design-axial-force, with: {Nk: Nq, compression: flexure, tension: flexure}}
negligible: gb50010.negligible-in-beam
names:
  lambda_t: {zh: 计算截面的剪跨比, en: Shear span ratio, symbol: λ, range: positive}
  used_NM: {zh: 正截面承载力利用率, en: Share of the section's strength in use, symbol: u}
  tw: {zh: 箱形截面的侧壁厚度, en: Thickness of one web of a box, unit: mm, range: positive, usual: 50 mm to 1 m}
  hf: {zh: 下翼缘厚度, en: Thickness of the bottom flange, unit: mm, range: positive, usual: 40 mm to 1 m}
  bf: {zh: 下翼缘（箱体）宽度, en: Width of the bottom flange or box, unit: mm, range: positive, usual: 100 mm to 10 m}
  A: {zh: 截面面积, en: Area of the section, unit: mm², range: positive}
  y_cg: {zh: 截面重心至受压边的距离, en: Centroid to the compression face, symbol: y_c, unit: mm}
  As_bottom: {zh: 下部纵筋面积, en: Area of the bottom bars, symbol: "A_s,b", unit: mm², range: non-negative}
  As_top: {zh: 上部纵筋面积, en: Area of the top bars, symbol: "A_s,t", unit: mm², range: non-negative}
  b_low: {zh: 下部纵筋的分布宽度, en: Width over which the bottom bars are drawn, unit: mm, role: minor}
steps:
  b_low: {cases: [{when: given(bf) and largest(yi_bottom) < hf, formula: bf}, {formula: b_t}]}
  lambda_t:
    clause: "6.3.12"
    at_least: 1.5
    at_most: 3
    cases: [{when: point_loaded, formula: lambda}, {formula: "1.5", note: {zh: 未给出 a，按均布荷载, en: "no a is given, so the load is taken as distributed"}}]
checks:
  shear:
    title: {zh: 斜截面受剪承载力, en: Shear}
    clause: "6.3.4"
    when: given(loading) and loading == "point" and not point_loaded and not given(point_loaded) and known(V) and V != 0
    not_checked:
      zh: "承受集中荷载，但缺少其位置 a；不是独立梁时请给出 point_loaded: false"
      en: "the load is a point load, but its position a is missing; for a beam cast with its floor, give point_loaded: false"
refuse:
  - {when: given(ln) and ln > l0, at: ln, zh: 净跨不应大于计算跨度 l0, en: the clear span cannot exceed the effective span l0}
order: [flexure, axial, compression-depth, shear-section, shear, torsion-section, torsion, crack-width, deflection, minimum-steel,
        bottom-to-top, torsion-bars, torsion-bar-spacing, stirrups-in-tension, stirrup-ratio, stirrup-spacing, stirrup-diameter, bar-spacing, cover, concrete-grade]
scope:
  - require: not known(l0) or l0 / h >= 2.5 or support == "simple" and l0 / h >= 2 or support == "cantilever" and l0 / h >= 1
    zh: 跨高比 l0/h 小于 2（连续梁 2.5，悬臂梁 1），应按深梁或牛腿设计
    en: l0/h is under 2 (2.5 if continuous, 1 for a cantilever), so this is a deep beam or a corbel
  - require: not known(N) or N <= 0 or support != "cantilever" or given(lc) or second_order == "included"
    zh: 悬臂梁受压时应给出计算长度 lc
    en: a cantilever in compression needs its effective length lc
  - require: not known(N) or N == 0 or not (given(M_top) or given(M_bottom))
    zh: 梁的弯矩应写作 M
    en: a beam's moment is given as M
warn:
  - when: support != "cantilever" and l0 / h < 5
    zh: 跨高比小于 5，属深受弯构件，还应按附录 G 验算。
    en: With l0/h under 5 this is a deep flexural member, to which Appendix G also applies.
  - when: known(seismic_grade) and not any_case(seismic)
    zh: "给出了抗震等级，但没有 seismic: true 的工况，未作抗震验算。"
    en: "A seismic grade is given, but no case has seismic: true, so no seismic rule was applied."
  - when: compression_flange and not known(l0) and not given(bfc')
    zh: 未给出 l0，翼缘计算宽度未按跨度折减（表 5.2.4）。
    en: With no l0, the flange width is not limited by the span (table 5.2.4).
  - when: stirrups.dense < stirrups.normal and known(V) and not any_case(known(V) and (not known(zone) or zone == "span"))
    zh: 剪力工况均位于加密区，非加密区的受剪承载力和箍筋间距未作验算。
    en: Every shear case lies in the end zone, so shear and stirrup spacing outside it were not checked.
  - when: abs(Mq) > abs(M) and M * Mq > 0 and not seismic
    zh: 同一工况的 Mq 大于设计弯矩 M，请核对两者是否写反。
    en: Mq exceeds the design moment M of its case; see whether they are swapped.
  - when: point_loaded and not given(loading)
    zh: 受剪按集中荷载计算，但未给出 loading，挠度按均布荷载计算。
    en: Shear is taken under point loads, but with no loading given, the deflection is that of a uniform load.
  - when: stirrups.legs > max(largest(bottom_bars.in_row), largest(top_bars.in_row))
    zh: 箍筋肢数多于一排纵筋的根数，计算仍计入全部箍肢。
    en: The stirrups have more legs than any row has bars, and every leg is counted.
  - when: N > 0
    zh: 有轴向压力：挠度未计轴力的影响；受压构件的纵筋和箍筋构造（9.3）未作验算。
    en: Under compression, the deflection ignores the axial force, and the detailing of columns (9.3) is not checked.
# The tension face follows the moment, so moments of opposite sign cannot share a row.
split: {when: M * Mq < 0, forces: [Mq, Mk, Nq]}
not_covered:
  - {zh: 钢筋的锚固、搭接和截断（8.3、8.4、9.2.2 ~ 9.2.4）, en: "Anchorage, laps and curtailment (8.3, 8.4, 9.2.2 to 9.2.4)"}
  - {zh: 纵筋最小直径、第三排起的间距、架立筋、腰筋和附加横向钢筋（9.2.1、9.2.6、9.2.11、9.2.13）, en: "Least bar sizes, spacing from the third row on, hanger bars, side bars and steel at point loads (9.2.1, 9.2.6, 9.2.11, 9.2.13)"}
  - {zh: 抗震内力调整、截面尺寸、最大配筋率、通长钢筋和箍筋加密区的构造（11.3.2、11.3.5 ~ 11.3.8）, en: "Capacity design, sizes, greatest steel, continuous bars and end-zone stirrups in seismic frames (11.3.2, 11.3.5 to 11.3.8)"}
  - {zh: 疲劳、耐火和施工阶段, en: "Fatigue, fire and construction stages"}
drawing:
  - {when: not flanged and not given(bf), rectangle: [-b / 2, 0, b / 2, h]}
  - when: given(bf) and not flanged
    polygon: [-bf / 2, 0, bf / 2, 0, bf / 2, hf, b / 2, hf, b / 2, h, -b / 2, h, -b / 2, hf, -bf / 2, hf]
  - when: given(bf) and flanged
    polygon: [-bf / 2, 0, bf / 2, 0, bf / 2, hf, b_t / 2, hf, b_t / 2, h - hf', bf' / 2, h - hf', bf' / 2, h,
              -bf' / 2, h, -bf' / 2, h - hf', -b_t / 2, h - hf', -b_t / 2, hf, -bf / 2, hf]
  - {when: given(tw), style: void, rectangle: [tw - bf / 2, hf, bf / 2 - tw, h - hf']}
  - when: flanged and not given(bf)
    polygon: [-b / 2, 0, b / 2, 0, b / 2, h - hf', bf' / 2, h - hf', bf' / 2, h,
              -bf' / 2, h, -bf' / 2, h - hf', -b / 2, h - hf']
  - style: stirrup
    when: given(stirrups)
    rectangle: [cover + dsv / 2 - b_t / 2, cover + dsv / 2, b_t / 2 - cover - dsv / 2, h - cover - dsv / 2]
  - dots: [cover + dsv + d_max_bottom / 2 - b_low / 2, yi_bottom, b_low / 2 - cover - dsv - d_max_bottom / 2, yi_bottom]
    count: bottom_bars.in_row
    after: bottom_bars.before
    take: bottom_bars.n
    diameter: bottom_bars.d
  - dots: [cover + dsv + d_max_top / 2 - b_t / 2, h - yi_top, b_t / 2 - cover - dsv - d_max_top / 2, h - yi_top]
    count: top_bars.in_row
    after: top_bars.before
    take: top_bars.n
    diameter: top_bars.d
  - &side
    when: known(side_bars.d)
    dots: [cover + dsv + side_bars.d / 2 - b_t / 2, as_bottom + s_side, cover + dsv + side_bars.d / 2 - b_t / 2, h - as_top - s_side]
    count: floor(sum(side_bars.n) / 2)
    diameter: side_bars.d
  - <<: *side
    dots: [b_t / 2 - cover - dsv - side_bars.d / 2, as_bottom + s_side, b_t / 2 - cover - dsv - side_bars.d / 2, h - as_top - s_side]
  - {when: not known(yi_bottom) and face == "bottom" and As > 0, style: bar, line: [-0.35 * b, h - h0, 0.35 * b, h - h0]}
  - {when: not known(yi_top) and face == "top" and As > 0, style: bar, line: [-0.35 * b, h0, 0.35 * b, h0]}
  - {when: given(tw), dimension: [-bf / 2, 0, tw - bf / 2, 0], side: below}
  - {when: not given(tw), dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {when: given(bf), dimension: [-bf / 2, 0, bf / 2, 0], side: below}
  - {when: given(bf), dimension: [-bf / 2, 0, -bf / 2, hf], side: left}
  - {when: flanged, dimension: [-bf' / 2, h, bf' / 2, h], side: above}
  - {when: flanged, dimension: [-bf' / 2, h - hf', -bf' / 2, h], side: left}
  - {dimension: [-b_t / 2, 0, -b_t / 2, h], side: left}
  - {callout: [b_t / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b_t / 2 - cover - dsv / 2, h / 2], text: stirrups}
  - {callout: [b_low / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
  - {when: known(side_bars.d), callout: [b_t / 2 - cover - dsv - largest(side_bars.d) / 2, as_bottom + s_side], text: side_bars}
candidates:
  lists:
    grade: [C]
    stirrup_grade: [C]
    diameters: [12, 14, 16, 18, 20, 22, 25]
    bars_in_row: [2, 3, 4, 5, 6, 7, 8, 9, 10, 12]
    bars_in_second_row: [2, 3, 4, 5, 6, 8]
    thinner_bars: [1, 2]
    side_diameters: [12, 14, 16]
    side_counts: [2, 4, 6, 8, 10]
    stirrup_diameters: [8, 10, 12]
    stirrup_spacings: [200, 150, 100]
    end_spacings: [150, 100]
    legs: [2, 4, 6]
  inputs:
    stirrups:
      patterns:
        - {write: "{g}{d}@{s}({n})", over: {g: stirrup_grade, d: stirrup_diameters, s: stirrup_spacings, n: legs}}
        - write: "{g}{d}@{e}/{s}({n})"
          over: {g: stirrup_grade, d: stirrup_diameters, e: end_spacings, s: stirrup_spacings, n: legs}
          where: e < s and s <= 2 * e
      # End zones are taken as a third of the length.
      weight: pi * stirrups.d^2 / 4 * (stirrups.legs * h + 2 * b) * (1 / stirrups.dense + 2 / stirrups.normal) / 3
      not_with: [Asv, s, dsv]
    bottom_bars:
      patterns:
        - &one_row {write: "{n}{g}{d}", over: {n: bars_in_row, g: grade, d: diameters}}
        - &two_sizes {write: "2{g}{d}+{n}{g}{e}", over: {n: thinner_bars, g: grade, d: diameters, e: diameters}, where: e < d and d - e <= 4}
        - &two_rows {write: "{n + m}{g}{d} {m}/{n}", over: {n: bars_in_row, m: bars_in_second_row, g: grade, d: diameters}, where: m <= n and d >= 18}
      weight: As_bottom
      not_with: [As, As', As_bottom]
    top_bars:
      patterns: [*one_row, *two_sizes, {<<: *two_rows, write: "{n + m}{g}{d} {n}/{m}"}]
      weight: As_top
      not_with: [As, As', As_top]
    side_bars:
      patterns: [{write: "{n}{g}{d}", over: {n: side_counts, g: grade, d: side_diameters}}]
      optional: true
      weight: As_side
      not_with: [As_side]
  limits:
    - {require: stirrups.legs == 2 or (b - 2 * cover) / (stirrups.legs - 1) >= 80 mm, zh: 箍筋肢距不小于 80 mm, en: legs are at least 80 mm apart}
    - require: given(tw) or (b - 2 * cover - stirrups.d) / (stirrups.legs - 1) <= 300 mm
      zh: 箍筋肢距不大于 300 mm
      en: legs are at most 300 mm apart
    - require: not known(seismic_grade) or seismic_grade == "4" or given(tw) or (b - 2 * cover - stirrups.d) / (stirrups.legs - 1) <= 200 mm
               or seismic_grade != "1" and (b - 2 * cover - stirrups.d) / (stirrups.legs - 1) <= max(250 mm, 20 * stirrups.d)
      zh: 抗震框架梁的箍筋肢距（11.3.8）
      en: the distance between legs in a seismic frame (11.3.8)
    - require: not known(seismic_grade) or stirrups.dense <= max(h / 4, 100 mm) and (stirrups.dense <= 100 mm or seismic_grade != "1" and seismic_grade != "2"
               and stirrups.dense <= 150 mm) and stirrups.d >= 8 mm and (stirrups.d >= 10 mm or seismic_grade != "1")
      zh: 抗震框架梁加密区的箍筋直径和间距（11.3.6）
      en: the size and spacing of end-zone stirrups in a seismic frame (11.3.6)
    - {require: b_need_bottom <= b or given(bf) and b_need_bottom <= bf, zh: 下部纵筋排得下, en: the bottom bars fit the width}
    - {require: b_need_top <= b or given(tw) and b_need_top <= bf, zh: 上部纵筋排得下, en: the top bars fit the width}
    - require: largest(bottom_bars.row) == 1 or b_need_bottom + 2 * (d_max_bottom + gap_bottom) > b
      zh: 下部第一排放不下再多两根时才设第二排
      en: a second bottom row starts only when the first has no room for two more
    - require: largest(top_bars.row) == 1 or b_need_top + 2 * (d_max_top + gap_top) > b
      zh: 上部第一排放不下再多两根时才设第二排
      en: a second top row starts only when the first has no room for two more
    - {require: largest(bottom_bars.in_row) >= stirrups.legs, zh: 每肢箍筋有一根下部纵筋, en: each leg has a bottom bar}
    - {require: largest(top_bars.in_row) >= stirrups.legs, zh: 每肢箍筋有一根上部纵筋, en: each leg has a top bar}
    - &held
      require: not known(seismic_grade) or stirrups.dense <= 6 * smallest(bottom_bars.d) or seismic_grade != "1" and stirrups.dense <= 8 * smallest(bottom_bars.d)
      zh: 加密区箍筋间距不大于纵筋直径的 8 倍，一级 6 倍（11.3.6）
      en: end-zone stirrups are at most 8 bar diameters apart, or 6 in grade 1 (11.3.6)
    - <<: *held
      require: not known(seismic_grade) or stirrups.dense <= 6 * smallest(top_bars.d) or seismic_grade != "1" and stirrups.dense <= 8 * smallest(top_bars.d)
    - &most {require: not known(seismic_grade) or As_top <= 2.5 % * b * (h - as_top), zh: 抗震框架梁配筋率不大于 2.5 %（11.3.7）, en: a face holds at most 2.5 % in a seismic frame (11.3.7)}
    - {<<: *most, require: not known(seismic_grade) or As_bottom <= 2.5 % * b * (h - as_bottom)}
template: |
  - id: KL1
    type: rc-beam
    b: 250 mm                # 截面宽度 width
    h: 600 mm                # 截面高度 depth; T 形截面另给 for a T add bf' and hf'
    # 工字形另给 for an I add bf and hf; 箱形再给 for a box also tw, with b = 2tw
    # 受扭 with a torque T: side_bars: 4C12; 翼缘参与受扭 for flanges to share it: flange_stirrups, flange_bars
    # 轴力 axial force: N, Nq (受压为正 compression positive); 集中荷载 point load: a
    l0: 6 m                  # 计算跨度 effective span
    support: simple          # simple 简支, continuous 连续, cantilever 悬臂
    bottom_bars: 4C20        # 下部纵筋, 如 such as 2C25+2C22, 6C25 2/4, 1256 mm²
    top_bars: 2C16           # 上部纵筋; A HPB300, B HRB335, C HRB400, D HRB500
    stirrups: C8@150(2)      # 箍筋, 如 such as C8@100/200(2)
    cases:                   # M 下部受拉为正 sagging positive; Mq 准永久组合 quasi-permanent
      - {name: 跨中, M: 180 kN·m, Mq: 110 kN·m}
      - {name: 支座, M: -60 kN·m, V: 140 kN, Mq: -35 kN·m}
examples:
  - source: "x = 360 × (1256.6 − 402.1) / 3575; Mu = 3575 × x × (562 − x / 2) + 360 × 402.1 × 526; Vu = 141.14 + 136.08; σs = 179.0, ψ = 0.6645, B = 3.2078e13"
    given: &beam {concrete: C30, cover: 20 mm, b: 250 mm, h: 600 mm, l0: 6 m, bottom_bars: 4C20, top_bars: 2C16, stirrups: C8@150(2)}
    cases: [{M: 180 kN·m, Mq: 110 kN·m}, {M: -60 kN·m, V: 140 kN, Mq: -35 kN·m}]
    expect: {h0: 562.00 mm, Mu: 235.80 kN·m, flexure: 0.76337, shear: 0.50501, crack-width: 0.56013, deflection: 0.42864}
  - source: M and Mq stress opposite faces; at the top σs = 177.4 and ψ = 0.3635
    given: *beam
    cases: [{M: 180 kN·m, Mq: -35 kN·m}, {M: -50 kN·m, Mq: 10 kN·m}]
    expect: {flexure: 0.76337, crack-width: 0.36993}
  - {source: span over depth, given: {<<: *beam, l0: 1200 mm, support: simple}, cases: [{M: -9 kN·m}], expect: {flexure: pass}}
  - source: span over depth
    given: {<<: *beam, l0: 1199 mm, support: simple}
    cases: [{M: -9 kN·m}]
    expect: {flexure: out-of-scope}
  - {source: span over depth, given: {<<: *beam, l0: 600 mm, support: cantilever}, cases: [{M: -9 kN·m}], expect: {flexure: pass}}
  - source: span over depth
    given: {<<: *beam, l0: 599 mm, support: cantilever}
    cases: [{M: -9 kN·m}]
    expect: {flexure: out-of-scope}
  - {source: a beam bends in one plane, given: *beam, cases: [{M: 9 kN·m, M_b: 9 kN·m}], expect: {forces: out-of-scope}}
  - source: 11.3.9 at the wider spacing; 0.30 × 1.43 / 360 over 100.53 / (250 × 350)
    given: {<<: *beam, stirrups: C8@100/350(2), seismic_grade: 1}
    cases: [{M: -9 kN·m, V: 9 kN, seismic: true, zone: end}]
    expect: {stirrup-ratio: 1.0372}
  - source: a given spacing outranks the notation; 0.30 × 1.43 / 360 over 100.53 / (250 × 100)
    given: {<<: *beam, stirrups: C8@100/350(2), s: 100 mm, seismic_grade: 1}
    cases: [{M: -9 kN·m, V: 9 kN, seismic: true}]
    expect: {stirrup-ratio: 0.29634}
  - source: at the limit outside the end zone; 0.30 × 1.2 / 360
    given: {<<: *beam, stirrups: C8@100/400(2), Asv: 100 mm², ft: 1.2 MPa, seismic_grade: 1}
    cases: [{M: -9 kN·m, V: 9 kN, seismic: true, zone: end}]
    expect: {stirrup-ratio: pass}
  - source: 6.3.12; 140 / (141.14 + 136.08 + 14)
    given: *beam
    cases: [{M: -9 kN·m, V: 140 kN, N: 200 kN}]
    expect: {lambda_t: 1.500, shear: 0.4807}
  - source: 6.3.14 under a point load; 140 / (88.21 + 136.08 − 40)
    given: {<<: *beam, a: 2 m}
    cases: [{M: -9 kN·m, V: 140 kN, Nt: 200 kN}]
    expect: {lambda_t: 3.000, shear: 0.7597}
  - {source: no effective length, given: {<<: *beam, support: cantilever}, cases: [{M: -9 kN·m, N: 9 kN}], expect: {flexure: out-of-scope}}
  - {source: span over depth, given: {<<: *beam, l0: 1500 mm, support: continuous}, cases: [{M: -9 kN·m}], expect: {flexure: pass, warnings: 1}}
  - {source: span over depth, given: {<<: *beam, l0: 1499 mm, support: continuous}, cases: [{M: -9 kN·m}], expect: {flexure: out-of-scope}}
  - {source: l0/h = 5, given: {<<: *beam, l0: 3 m, ln: 3 m}, cases: [{M: 9 kN·m}], expect: &quiet {flexure: pass, warnings: 0}}
  - {source: a cantilever is no deep beam, given: {<<: *beam, l0: 2 m, support: cantilever}, cases: [{M: -9 kN·m}], expect: *quiet}
  - {source: no such beam, given: {<<: *beam, ln: 6001 mm}, expect: {refused: ln}}
  - source: a zero axial force changes nothing in the first example
    given: *beam
    cases: [{M: 180 kN·m, Mq: 110 kN·m, N: 0 kN, Nq: 0 kN}]
    expect: {flexure: 0.76337, crack-width: 0.56013, warnings: 0}
  - {source: compression, given: *beam, cases: [{M: 9 kN·m, N: 9 kN}], expect: &warned {flexure: pass, warnings: 1}}
  - {source: a column's moment, given: *beam, cases: [{M_top: 9 kN·m, M_bottom: 9 kN·m, N: 9 kN}], expect: {axial: out-of-scope}}
  - {source: a column's moment, given: *beam, cases: [{M_top: 9 kN·m, N: 9 kN}], expect: {axial: out-of-scope}}
  - {source: λ is raised to 1.5, given: {lambda_t: 1}, expect: {lambda_t: 1.500}}
  - {source: λ is held to 3, given: {lambda_t: 4}, expect: {lambda_t: 3.000}}
  - {source: the bars lie in the flange, given: &i {<<: *beam, bf: 500 mm, hf: 60 mm}, expect: {b_low: 500.0 mm}}
  - {source: the second row is in the web, given: {<<: *i, bottom_bars: 6C20 2/4}, expect: {b_low: 250.0 mm}}
  - {source: no seismic case, given: {<<: *beam, seismic_grade: 3}, cases: [{M: 9 kN·m}], expect: *warned}
  - {source: a seismic case, given: {<<: *beam, seismic_grade: 3}, cases: [{M: 90 kN·m}, {M: 9 kN·m, Mq: 10 kN·m, seismic: true}], expect: *quiet}
  - source: a flange with no span
    given: &tee {concrete: C30, cover: 20 mm, b: 250 mm, h: 600 mm, bf': 900 mm, hf': 100 mm, bottom_bars: 4C20, top_bars: 2C16}
    cases: [{M: 9 kN·m}]
    expect: *warned
  - {source: a flange in tension needs no span, given: *tee, cases: [{M: -9 kN·m}], expect: *quiet}
  - {source: Mq has no M, given: *beam, cases: [{Mq: 9 kN·m}, {M: -9 kN·m}], expect: &lone {h0: 562.0 mm, flexure: not-checked}}
  - {source: Mq has no M, given: {<<: *beam, top_bars: 2C20}, cases: [{Mq: -9 kN·m}, {M: 9 kN·m}], expect: *lone}
  - {source: M is in another case, given: *beam, cases: [{Mq: 9 kN·m, M: 0 kN·m}, {M: 9 kN·m}], expect: &paired {b_low: 250.0 mm, flexure: pass, warnings: 0}}
  - {source: M is in another case, given: *beam, cases: [{Mq: -9 kN·m, M: 0 kN·m}, {M: -9 kN·m}], expect: *paired}
  - {source: a zero is no design moment, given: *beam, cases: [{Mq: 9 kN·m, M: 0 kN·m}], expect: *lone}
  - {source: Nq has no N, given: *beam, cases: [{Mq: 9 kN·m, M: 12 kN·m, Ntq: 9 kN}], expect: *lone}
  - {source: Mq exceeds M, given: *beam, cases: [{M: -9 kN·m, Mq: -10 kN·m}], expect: *warned}
  - {source: Mq is below M, given: *beam, cases: [{M: -10 kN·m, Mq: -9 kN·m}], expect: *quiet}
  - {source: end zone alone, given: &dense {<<: *beam, stirrups: C8@100/200(2)}, cases: [{M: 9 kN·m, V: 9 kN, zone: end}, {zone: span}], expect: *warned}
  - {source: both zones, given: *dense, cases: [{M: 9 kN·m, V: 9 kN, zone: end}, {V: 9 kN, zone: span}], expect: *quiet}
  - {source: no zone, given: *dense, cases: [{M: 9 kN·m, V: 9 kN}], expect: *quiet}
  - {source: no shear, given: *dense, cases: [{M: 9 kN·m}], expect: *quiet}
  - {source: more legs than bars, given: {<<: *beam, stirrups: C8@150(5)}, cases: [{M: 9 kN·m}], expect: *warned}
  - {source: a bar for each leg, given: {<<: *beam, stirrups: C8@150(4), bottom_bars: 6C20 2/4}, cases: [{M: 9 kN·m}], expect: *quiet}
  - {source: a bar for each leg, given: {<<: *beam, stirrups: C8@150(4), bottom_bars: 2C20, top_bars: 6C16 4/2}, cases: [{M: 9 kN·m}], expect: *quiet}
  - {source: a point load with no position, given: &point {<<: *beam, loading: point}, cases: [{V: 9 kN}], expect: {shear: not-checked}}
  - {source: no shear, given: *point, cases: [{V: 0 kN}], expect: {shear: not-required}}
  - {source: a uniform load, given: {<<: *beam, loading: uniform}, cases: [{V: 9 kN}], expect: {shear: pass}}
  - {source: not an isolated beam, given: {<<: *point, point_loaded: false}, cases: [{V: 9 kN}], expect: {shear: pass}}
  - {source: 140 / (87.90 + 135.60), given: {<<: *point, a: 3 m}, cases: [{V: 140 kN}], expect: {shear: 0.6264, warnings: 0}}
  - {source: a without loading, given: {<<: *beam, a: 3 m}, cases: [{M: 9 kN·m}], expect: *warned}
