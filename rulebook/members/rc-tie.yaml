id: rc-tie
title: {zh: 钢筋混凝土受拉构件, en: Reinforced concrete tie}
source:
  standard: gb50010
  clause: none
  checked: unconfirmed
  note: {zh: 远侧钢筋的最小配筋率凭记忆录入。, en: The least ratio of the far bars is recalled.}
legend:
  zh: 轴力 N 以受压为正，拉力 Nt = −N；弯矩以下部受拉为正，内力未乘 γ0。受拉承载力按该工况的偏心距求得。
  en: >-
    N is positive in compression, and the tension Nt is −N. A moment is positive when sagging. Design forces are listed
    before γ0. The capacity in tension is that at the case's own eccentricity.
uses:
  - gb50010.concrete
  - gb50010.tie-section
  - rule: gb50010.tension
    with: {e0_t: e0, e_t: e, e_t': e', x_t: x, x0_t: x0, xu_t: xu, xu0_t: xu0, Nu_t: Nu, Nu0_t: Nu0, centred_bars: symmetric}
    without: [centred_bars]
  - {rule: gb50010.shear-in-tension, with: {lambda_t: lambda, Vc_t: Vc, Vs_t: Vs, Vu_t: Vu}}
  - {rule: gb50010.shear-section, without: [shear-section, ln]}
  - {rule: gb50010.cracking-in-tension, without: [axial_tension]}
  - {rule: gb50010.minimum-steel, without: [minimum-steel]}
  - gb50010.cover
  - gb50010.lowest-grade
  - {rule: gb50010.design-axial-force, with: {compression: tension}}
  - rule: gb50010.design-end-moments
    with: {like_faces: symmetric, M_top: M, M_bottom: M, sagging: tension, hogging: tension}
names:
  As: {zh: 近侧钢筋面积, en: Area of the near bars, unit: mm², range: non-negative, usual: 20 mm² to 100000 mm²}
  As': {zh: 远侧钢筋面积, en: Area of the far bars, unit: mm², range: non-negative, usual: 20 mm² to 100000 mm²}
  as': {zh: 远侧钢筋合力点至边缘距离, en: Face to the far bars, unit: mm, range: positive, usual: 12 mm to 300 mm}
  symmetric: {zh: 纵筋对称布置, en: The bars are symmetric, flag: true, role: minor}
  V_max_E: {zh: 抗震受剪截面限值, en: Seismic shear limit of the section, symbol: V_max, unit: kN}
order: [tension, compression-depth, shear-section, shear, crack-width, minimum-steel, stirrups-in-tension, bar-spacing, cover, concrete-grade]
steps:
  compression_flange: "false"
  tension_flange: "false"
  symmetric: As_is_total or As == As' and (not known(fy') or not known(fy) or fy' == fy) and (not known(as) or not known(as') or as == as')
  axial_tension: e0q == 0 and (As_is_total or As == As')
  V_max_E:
    clause: "11.4.6"
    cases:
      - {when: lambda > 2, formula: 0.20 * beta_c * fc * b * h0}
      - {formula: 0.15 * beta_c * fc * b * h0}
checks:
  shear-section:
    title: {zh: 受剪截面, en: Shear limit of the section}
    clause: "6.3.11"
    forces: [V]
    cases:
      - {when: not known(V) or V == 0, not_required: {zh: 剪力为零, en: there is no shear}}
      - {when: seismic, require: gamma_0 * abs(V) <= V_max_E / gamma_RE_V, clause: "11.4.6"}
      - {require: gamma_0 * abs(V) <= V_max}
  minimum-steel:
    - title: &least {zh: 纵筋最小配筋, en: Least steel}
      clause: "8.5.1"
      detailing: true
      forces: [N]
      cases:
        - {when: As_is_total, require: As / 2 >= As_min}
        - {require: As >= As_min}
    - title: *least
      clause: "8.5.1"
      detailing: true
      forces: [N]
      when: N < 0 and not As_is_total
      cases:
        - {when: As' == 0, fail: {zh: 远侧没有钢筋, en: the far face has no bars}}
        - {when: tension_class == "large", require: As' >= 0.20 % * b * h}
        - {when: known(fy') and fy' < fy, require: "As' >= max(As_min, 0.45 * ft / fy' * b * h)"}
        - {require: As' >= As_min}
  # Wind may bend a tie one way and leave no Mq of that sign. An Mk of that sign, with its Mq, shows that none is missing.
  crack-width:
    - clause: "7.1.1"
      when: known(M) and M > 0 and not any_case(Mq > 0 or Mk > 0 and known(Mq))
      not_checked: {zh: 设计工况的拉力偏向下部，但缺少正的 Mq, en: "a design case has a sagging moment, but a positive Mq is missing"}
    - clause: "7.1.1"
      when: known(M) and M < 0 and not any_case(Mq < 0 or Mk < 0 and known(Mq))
      not_checked: {zh: 设计工况的拉力偏向上部，但缺少负的 Mq, en: "a design case has a hogging moment, but a negative Mq is missing"}
    - clause: "7.1.1"
      forces: [Nk, Mk]
      when: known(Nk) and Nk > 0
      out_of_scope: {zh: 标准组合下不是受拉构件, en: the member is not in tension under the characteristic combination}
    - clause: "7.1.1"
      forces: [Nk, Mk]
      when: known(Nk) or known(Mk)
      not_required: {zh: 裂缝宽度按准永久组合验算, en: crack width rests on the quasi-permanent combination}
# The near face follows the moment, so forces that call for different faces cannot share a row.
split:
  when: known(Nq) and not (known(M) and known(Mq) and M * Mq > 0) and (known(M) and M != 0 or known(V) and V != 0)
  forces: [Nq, Mq, Nk, Mk]
refuse:
  - {when: given(face), at: face, zh: 近侧由弯矩的正负确定，不能给定, en: "the near face follows the sign of the moment, and cannot be given"}
  - {when: given(e0), at: e0, zh: 请在工况中给出 M = Nt·e0 和 Mq，否则裂缝按轴心受拉计算, en: "give M = Nt·e0 and Mq in the cases, or cracking would be that of axial tension"}
not_covered:
  - {zh: 钢筋的锚固和连接；轴心和小偏心受拉时不得绑扎搭接（8.3、8.4.2）, en: "Anchorage and splices; tied laps are barred in axial and small-eccentricity tension (8.3, 8.4.2)"}
  - {zh: 箍筋的间距和直径，以及按全部纵筋给出时的净距, en: "Spacing and size of stirrups, and the clear distance of bars given all together"}
  - {zh: 双向偏心受拉和受扭（6.2.25、6.4）, en: "Biaxial bending and torsion (6.2.25, 6.4)"}
  - {zh: 抗震内力调整和抗震构造（11.4）, en: "Capacity design and seismic detailing (11.4)"}
  - {zh: 变形、疲劳、耐火和施工阶段, en: "Deformation, fatigue, fire and construction stages"}
drawing:
  - rectangle: [-b / 2, 0, b / 2, h]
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
  - {dots: [as_all - b / 2, as_all, b / 2 - as_all, as_all], count: ceil(sum(bars.n) / 2), diameter: d_max_all}
  - {dots: [as_all - b / 2, h - as_all, b / 2 - as_all, h - as_all], count: floor(sum(bars.n) / 2), diameter: d_max_all}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv / 2, h / 2], text: stirrups}
  - {callout: [b / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
  - {callout: [b / 2 - as_all, as_all], text: bars}
candidates:
  lists:
    grade: [C]
    stirrup_grade: [C]
    diameters: [12, 14, 16, 18, 20, 22, 25]
    bars_in_row: [2, 3, 4, 5, 6, 7, 8, 9, 10, 12]
    stirrup_diameters: [8, 10, 12]
    stirrup_spacings: [200, 150, 100]
    legs: [2, 4, 6]
  inputs:
    stirrups:
      patterns: [{write: "{g}{d}@{s}({n})", over: {g: stirrup_grade, d: stirrup_diameters, s: stirrup_spacings, n: legs}}]
      weight: pi * stirrups.d^2 / 4 * (stirrups.legs * h + 2 * b) / stirrups.normal
      not_with: [Asv, s, dsv]
    bottom_bars:
      patterns: &one_row [{write: "{n}{g}{d}", over: {n: bars_in_row, g: grade, d: diameters}}]
      weight: As_bottom
      not_with: [As, As', As_bottom, bars]
    top_bars: {patterns: *one_row, weight: As_top, not_with: [As, As', As_top, bars]}
  limits:
    - {require: b_need_bottom <= b, zh: 下部纵筋排得下, en: the bottom bars fit the width}
    - {require: b_need_top <= b, zh: 上部纵筋排得下, en: the top bars fit the width}
    - {require: largest(bottom_bars.in_row) >= stirrups.legs, zh: 每肢箍筋有一根下部纵筋, en: each leg has a bottom bar}
    - {require: largest(top_bars.in_row) >= stirrups.legs, zh: 每肢箍筋有一根上部纵筋, en: each leg has a top bar}
template: |
  - id: LG1
    type: rc-tie
    b: 300 mm                # 截面宽度 width
    h: 450 mm                # 截面高度 depth
    bottom_bars: 4C22        # 下部纵筋; 轴心受拉也可只给 in axial tension you may give only bars: 4C20
    top_bars: 3C18           # 上部纵筋; A HPB300, B HRB335, C HRB400, D HRB500
    stirrups: C8@150(2)      # 箍筋
    cases:                   # Nt 拉力 tension; M 下部受拉为正 sagging positive; Ntq, Mq 准永久组合 quasi-permanent
      - {name: 跨中, Nt: 500 kN, M: 45 kN·m, Ntq: 320 kN, Mq: 29 kN·m}
      - {name: 端部, Nt: 450 kN, V: 60 kN}
examples:
  - source: "程文瀼 et al., 混凝土结构, example 8-3: 0.197 mm is printed, and its inputs give 0.1963 mm"
    given: {b: 200 mm, h: 160 mm, ftk: 2.39 MPa, As: 804.4 mm², deq: 16 mm, cs: 31 mm, Ntq: 142 kN}
    expect: {sigma_s: 176.5 MPa, psi: 0.750, w_max: 0.1963 mm, crack-width: pass}
  - source: "Published exercise (app.ixiawen.com/question/49039725): the far bars need 529 mm²"
    given: {b: 300 mm, h: 450 mm, as: 40 mm, as': 40 mm, fy: 300 MPa, As: 1971 mm², As': 529.3 mm², Nt: 750 kN, M: 80 kN·m}
    expect: {tension_class: small, tension: 1.000}
  - source: "Published exercise (app.ixiawen.com/question/46367013): the least steel, 0.2 % of b·h, governs the far face"
    given: {b: 200 mm, h: 400 mm, as: 35 mm, as': 35 mm, concrete: C30, fy: 300 MPa, fy': 300 MPa, As: 312.6 mm², As': 160 mm², Nt: 30 kN, M: 26 kN·m}
    expect: {tension_class: large, Nu_near: 30.00 kN, tension: pass, minimum-steel: 1.000}
  - source: 360 × 804.25; 0.2 % × 32000 / 402.12
    given: {b: 200 mm, h: 160 mm, concrete: C30, cover: 25 mm, bars: 4C16, Nt: 200 kN}
    expect: {tension_class: axial, Nu: 289.53 kN, minimum-steel: 0.15915, shear: not-required, crack-width: not-checked}
  - source: As alone is all the bars; 64 / 400
    given: {b: 200 mm, h: 160 mm, concrete: C30, fy: 360 MPa, As: 800 mm², Nt: 200 kN}
    expect: {Nu: 288.00 kN, minimum-steel: 0.1600}
  - source: 0.25 × 14.3 × 250 × 400 = 357.5 kN
    given: &short {b: 250 mm, h0: 400 mm, concrete: C30, V: 100 kN}
    expect: {shear-section: 0.27972, shear: not-checked}
  - {source: 85 / (0.15 × 1430), given: {<<: *short, seismic: true}, expect: {shear-section: 0.39627}}
  - {source: 85 / (0.20 × 1430), given: {<<: *short, seismic: true, a: 1 m}, expect: {shear-section: 0.29720}}
  - source: "C60; 85 / (0.15 × 0.93333 × 27.5 × 100), as λ = 2 is not over 2"
    given: {<<: *short, concrete: C60, seismic: true, a: 800 mm, V: -100 kN}
    expect: {shear-section: 0.22078}
  - {source: "C60; 85 / (0.20 × 0.93333 × 2750)", given: {<<: *short, concrete: C60, seismic: true, a: 1 m}, expect: {shear-section: 0.16558}}
  - {source: "100 / 357.5", given: {<<: *short, V: -100 kN}, expect: {shear-section: 0.27972}}
  - {source: "no shear", given: {<<: *short, V: 0 kN}, expect: {shear-section: not-required}}
  - source: "like faces"
    given: &like {As: 400 mm², As': 400 mm², fy: 360 MPa, fy': 360 MPa, as: 40 mm, as': 40 mm, Ntq: 100 kN}
    expect: {symmetric: true, axial_tension: true}
  - {source: "unlike areas", given: {<<: *like, As': 300 mm²}, expect: {symmetric: false, axial_tension: false}}
  - {source: "unlike strengths", given: {<<: *like, fy': 270 MPa}, expect: {symmetric: false}}
  - {source: "unlike cover", given: {<<: *like, as': 50 mm}, expect: {symmetric: false}}
  - {source: "what is not given is taken as alike", given: {As: 400 mm², As': 400 mm², fy: 360 MPa, as: 40 mm}, expect: {symmetric: true}}
  - {source: "what is not given is taken as alike", given: {As: 400 mm², As': 400 mm², fy': 360 MPa, as': 40 mm}, expect: {symmetric: true}}
  - source: "the far bars of a small eccentricity; 0.002 × 300 × 450 / 402.12"
    given: &t {b: 300 mm, h: 450 mm, concrete: C30, cover: 20 mm, stirrups: C8@150(2), bottom_bars: 4C22, top_bars: 2C16}
    cases: [{Nt: 500 kN, M: 45 kN·m}]
    expect: {minimum-steel: 0.67143, crack-width: not-checked}
  - source: "weaker far bars; 0.45 × 1.43 / 270 × 135 000 / 307.88"
    given: {<<: *t, top_bars: 2A14}
    cases: [{Nt: 100 kN, M: 15 kN·m}]
    expect: {minimum-steel: 1.0451}
  - source: "far bars in compression, in C50; 0.002 × 135 000 / 402.12"
    given: {<<: *t, concrete: C50}
    cases: [{Nt: 100 kN, M: 100 kN·m}]
    expect: {minimum-steel: 0.67143}
  - {source: "no far bars", given: {<<: *t, top_bars: 0 mm²}, cases: [{Nt: 100 kN, M: 100 kN·m}], expect: {minimum-steel: fail}}
  - {source: "a given face would ignore the sign of M", given: {<<: *t, face: bottom}, expect: {refused: face}}
  - {source: "a given e0 would not reach the crack check", given: {<<: *t, e0: 100 mm}, expect: {refused: e0}}
  - source: "the service case bends the other way"
    given: *t
    cases: [{Nt: 90 kN, M: 9 kN·m}, {Ntq: 60 kN, Mq: -6 kN·m, Mk: -7 kN·m}]
    expect: {crack-width: not-checked}
  - source: "the service case bends the same way"
    given: *t
    cases: [{Nt: 90 kN, M: 9 kN·m}, {Ntq: 60 kN, Mq: 9 kN·m}]
    expect: {crack-width: pass}
  - source: "only wind bends the tie"
    given: *t
    cases: [{Nt: 90 kN, M: 9 kN·m}, {Ntq: 60 kN, Mq: 0 kN·m, Mk: 6 kN·m}]
    expect: {crack-width: pass}
  - {source: "an Mk with no Mq", given: *t, cases: [{Nt: 90 kN, M: 9 kN·m, Mk: 6 kN·m}, {Ntq: 60 kN}], expect: {crack-width: not-checked}}
  - source: "the service case bends the other way"
    given: *t
    cases: [{Nt: 90 kN, M: -9 kN·m}, {Ntq: 60 kN, Mq: 9 kN·m, Mk: 11 kN·m}]
    expect: {crack-width: not-checked}
  - source: "the service case bends the same way"
    given: *t
    cases: [{Nt: 90 kN, M: -9 kN·m}, {Ntq: 60 kN, Mq: -9 kN·m}]
    expect: {crack-width: pass}
  - source: "only wind bends the tie"
    given: *t
    cases: [{Nt: 90 kN, M: -9 kN·m}, {Ntq: 60 kN, Mq: 0 kN·m, Mk: -6 kN·m}]
    expect: {crack-width: pass}
  - {source: "an Mk with no Mq", given: *t, cases: [{Nt: 90 kN, M: -9 kN·m, Mk: -6 kN·m}, {Ntq: 60 kN}], expect: {crack-width: not-checked}}
  - {source: "characteristic compression", given: *t, cases: [{Nk: 9 kN}, {Ntq: 60 kN}], expect: {crack-width: out-of-scope}}
  - source: "characteristic tension beside the quasi-permanent"
    given: *t
    cases: [{Ntk: 90 kN}, {Mk: 9 kN·m}, {Ntq: 60 kN}]
    expect: {crack-width: pass, forces: not-run}
  - {source: "one face serves both", given: *t, cases: [{Nt: 90 kN, Ntq: 60 kN, M: 9 kN·m, Mq: 6 kN·m}], expect: {Tq: 60.00 kN}}
  - {source: "no moment or shear", given: *t, cases: [{Nt: 90 kN, Ntq: 60 kN, M: 0 kN·m, V: 0 kN}], expect: {Tq: 60.00 kN}}
  - {source: "no moment or shear", given: *t, cases: [{Nt: 90 kN, Ntq: 60 kN}], expect: {Tq: 60.00 kN}}
  - source: "the other face cracks, in a case of its own"
    given: *t
    cases: [{Nt: 90 kN, Ntq: 60 kN, M: 9 kN·m, Mq: -6 kN·m}]
    expect: {Tq: not-checked}
  - {source: "the weaker face cracks, in a case of its own", given: *t, cases: [{Nt: 90 kN, Ntq: 60 kN, M: 9 kN·m}], expect: {Tq: not-checked}}
  - {source: "shear picks its own face", given: *t, cases: [{Nt: 90 kN, Ntq: 60 kN, V: 9 kN}], expect: {Tq: not-checked}}
  - {source: "shear picks its own face", given: *t, cases: [{Nt: 90 kN, Ntq: 60 kN, V: 9 kN, Mq: 6 kN·m}], expect: {Tq: not-checked}}
  - source: "far bars with no strength of their own; 0.45 × 1.43 / 300 × 135 000 / 529.3"
    given: {b: 300 mm, h: 450 mm, as: 40 mm, as': 40 mm, concrete: C30, fy: 300 MPa, As: 1971 mm², As': 529.3 mm², Nt: 750 kN, M: 80 kN·m}
    expect: {minimum-steel: 0.54709}
