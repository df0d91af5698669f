id: src-column
title: {zh: 型钢混凝土柱, en: Steel-reinforced concrete column}
source:
  standard: jgj138
  clause: none
  checked: unconfirmed
  note:
    zh: 含钢率、配筋率和长细比的限值与 JGJ 3 第 11.4.5 条核对；条文号和其余构造要求凭记忆录入。
    en: The limits on steel, bars and slenderness were compared with JGJ 3 clause 11.4.5; clause numbers and other detailing are recalled.
legend:
  zh: 轴力与弯矩共同作用时，比值是二者按同一比例增大至承载力极限的荷载比；表中内力设计值未乘 γ0。
  en: Under N with M, the ratio is the factor by which both must be divided to reach the limit. Design forces are listed before γ0.
uses:
  - gb50010.concrete
  # There tw is the wall of a box; here it is the steel's web.
  - {rule: gb50010.column-section, with: {tw: tw_box}, without: [h0]}
  - rule: jgj138.sides
    with: {moments_change_sign: unlike_faces_swap}
    without: [As, As', as, as', grade, grade', top_in_tension, moments_change_sign, gap_top, gap_bottom, bar-spacing]
  # The magnifier's curvature belongs to the depth of the bars, which is also the safer one.
  - {rule: gb50010.second-order, with: {h0: h0_bars, mu_N: mu_gross}, without: [i, symmetric]}
  - jgj138.eccentric-compression
  - {rule: jgj138.eccentric-compression, with: {ei: e_theta}, suffix: ray}
  - jgj138.axial-compression
  - jgj138.axial-ratio
  - {rule: jgj138.shear-section, when: known(V) or M_ratio != 1}
  - jgj138.column-shear
  - jgj138.fit
  - jgj138.plates
  - jgj138.stirrups
  - jgj138.lowest-grade
  - gb50010.cover
  - {rule: gb50010.design-axial-force, with: {Nk: Nq, compression: eccentric-compression, tension: eccentric-compression}}
  - rule: gb50010.design-end-moments
    with: {like_faces: symmetric, Mk: Mq, sagging: eccentric-compression, hogging: eccentric-compression}
negligible: gb50010.negligible-torque
names:
  transfer: {zh: 转换柱, en: Transfer column, flag: true, default: false}
  h0_bars: {zh: 受拉钢筋至受压边的距离, en: Compression face to the tension bars, symbol: h_0s, unit: mm, range: positive}
  mu_gross: {zh: 不计型钢的轴压比, en: Axial ratio of the concrete alone, symbol: μ_c}
  symmetric: {zh: 对称配筋, en: Symmetric steel, flag: true, role: minor}
  moments_change_sign: {zh: 弯矩有正有负, en: The moments change sign, flag: true, role: minor}
  i: {zh: h 方向的回转半径, en: "Radius of gyration, plane of h", unit: mm, range: positive}
  Ac: {zh: 混凝土净截面面积, en: Net area of the concrete, unit: mm², range: positive}
  may_crack: {zh: 本工况使截面明显受拉, en: The case puts a face well into tension, flag: true, role: minor}
  gamma_RE_0: {zh: 轴心受压抗震调整系数, en: Seismic adjustment factor for axial compression, symbol: γ_RE, range: 0.8 to 1}
  rho_a: {zh: 型钢含钢率, en: Ratio of the steel section, unit: "%"}
  rho_all: {zh: 全部纵筋配筋率, en: Ratio of all bars, symbol: ρ, unit: "%"}
  rho_face: {zh: 较少一侧的纵筋配筋率, en: Ratio of the lighter face, symbol: ρ_1, unit: "%"}
  ray: {zh: 加载方向角, en: Angle of the loading ray, symbol: θ, unit: °, range: 0° to 90°, role: minor}
  e_theta: {zh: 加载方向的偏心距, en: Eccentricity of the ray, symbol: e_θ, unit: mm, role: minor}
  N_ray: {zh: 轴力, en: Axial force, symbol: N, unit: kN}
  M_ray: {zh: 弯矩, en: Moment, symbol: M, unit: kN·m}
  gamma_plot: {zh: 荷载点的系数, en: Factor on a load point, symbol: γ, role: minor}
order: [eccentric-compression, axial, axial-ratio, shear-section, shear, crack-width, web-ratio, steel-ratio, minimum-steel,
        slenderness, flange-slenderness, web-slenderness, stirrup-spacing, stirrup-diameter, bar-spacing, cover, concrete-grade]
steps:
  encased_kind: {label: column}
  top_in_tension: face == "top"
  h0_bars: h - as
  symmetric: As == As' and as == as' and fy == fy' and ca == ca'
  may_crack: not seismic and (N < 0 or abs(M2) > 0.55 * h0 * N or (given(e0) or given(ei)) and ei - ea > 0.55 * h0)
  gamma_RE_0: {formula: "0.80", clause: "4.3.3"}
  rho_a: Aa / (b * h)
  rho_all: As_all / (b * h)
  rho_face:
    cases:
      - {when: known(As_b), formula: "min(As, As', As_b) / (b * h)"}
      - {formula: "min(As, As') / (b * h)"}
  e_theta: h / 3 * tan(ray)
  N_ray: Nu_ray
  M_ray: Nu_ray * e_theta
  gamma_plot: {cases: [{when: seismic, formula: gamma_RE_N}, {formula: gamma_0}]}
checks:
  eccentric-compression:
    - title: &eccentric {zh: 偏心受压承载力, en: Eccentric compression}
      clause: "6.2.2"
      forces: [N, M, M_top, M_bottom]
      when: not known(N) or N > 0
      show: [As, As', h0, ei, eccentricity, Nu, clause_over_strain]
      cases:
        - {when: seismic, require: gamma_0 * N <= Nu / gamma_RE_N}
        - {require: gamma_0 * N <= Nu}
    - title: *eccentric
      clause: "6.2.2"
      forces: [N, M, M_top, M_bottom]
      when: known(N) and N <= 0
      cases:
        - {when: N == 0 and M2 == 0, not_required: {zh: 轴力和弯矩为零, en: there is no axial force or moment}}
        - out_of_scope: {zh: 轴力不是压力；受拉请按 src-tie、纯弯请按 src-beam 验算, en: "the axial force is no compression; use src-tie for tension and src-beam for bending alone"}
    - title: {zh: 非对称截面另一侧受压, en: Other face of an unequal section}
      clause: "5.1.1"
      when: known(N) and N > 0 and not symmetric
      cases:
        - {when: seismic, require: gamma_0 * N <= Nu_back / gamma_RE_N}
        - {require: gamma_0 * N <= Nu_back}
  axial:
    title: {zh: 轴心受压及平面外承载力, en: Axial and out-of-plane capacity}
    clause: "6.2.1"
    forces: [N]
    when: not known(N) or N > 0
    cases:
      - when: As > 0 and known(fy) and fy < fy_axial'
        out_of_scope: {zh: 两侧钢筋的强度不同, en: the steel of the two faces differs in strength}
      - {when: seismic, require: gamma_0 * N <= Nu0 / gamma_RE_0}
      - {require: gamma_0 * N <= Nu0}
  crack-width:
    - title: &crack {zh: 裂缝宽度, en: Crack width}
      forces: [Nq, Mq]
      when: known(Nq) or known(Mq)
      cases:
        - when: Nq >= 0 and (not known(Mq) or abs(Mq) <= 0.55 * h0 * Nq)
          not_required: {zh: e0/h0 ≤ 0.55 的偏心受压构件可不验算（GB 50010 第 7.1.2 条注）, en: "e0/h0 is at most 0.55, which the note to GB 50010 clause 7.1.2 exempts"}
        - out_of_scope: {zh: 受拉或 e0/h0 大于 0.55 的型钢混凝土柱没有可靠的裂缝宽度公式, en: there is no reliable formula for an encased column in tension or with e0/h0 over 0.55}
    - title: *crack
      when: known(N) and not any_case(known(Mq))
      cases:
        - {when: may_crack, not_checked: {zh: 缺少同时给出 Nq 和 Mq 的准永久组合, en: a quasi-permanent case with both Nq and Mq is missing}}
        - not_required: {zh: 未给出 Mq；各非抗震工况的 e0/h0 均不大于 0.55, en: "no Mq is given, and e0/h0 is at most 0.55 in every static case"}
    - title: *crack
      when: known(N) and any_case(known(Mq)) and not symmetric and may_crack and (M2 > 0 and not any_case(Mq > 0) or M2 < 0 and not any_case(Mq < 0))
      not_checked: {zh: 该受拉侧没有同号的准永久组合弯矩 Mq, en: no quasi-permanent moment Mq puts this face in tension}
  steel-ratio: {title: {zh: 型钢最小含钢率, en: Least ratio of the steel section}, clause: "6.1.2", detailing: true, require: rho_a >= 4 %}
  minimum-steel:
    - {title: {zh: 全部纵筋最小配筋, en: Least ratio of all bars}, clause: "6.1.3", detailing: true, require: rho_all >= 0.8 %}
    - {title: {zh: 一侧纵筋最小配筋, en: Least ratio of one face}, clause: "6.1.3", detailing: true, require: rho_face >= 0.2 %}
  slenderness:
    title: {zh: 长细比, en: Slenderness}
    note: {zh: 按 JGJ 3 第 11.4.5 条, en: by JGJ 3 clause 11.4.5}
    detailing: true
    require: l0_i <= 80
warn:
  - when: known(seismic_grade) and not any_case(seismic)
    zh: "给出了抗震等级，但没有 seismic: true 的工况，未验算轴压比和抗震承载力。"
    en: "A seismic grade is given, but no case has seismic: true, so the axial ratio and seismic capacity were not checked."
  - when: min(ca_top, ca_bottom, (b - baf) / 2) < 200 mm
    zh: 型钢的混凝土保护层不宜小于 200 mm（6.1.4）。
    en: The concrete over the steel section should be at least 200 mm thick (6.1.4).
  - {when: rho_a > 15 %, zh: 型钢含钢率不宜大于 15 %（6.1.2）。, en: The ratio of the steel section should not pass 15 % (6.1.2).}
refuse:
  - when: min(ca_top, ca_bottom, (b - baf) / 2) < cover + dsv + d_max_corner
    at: corner_bars
    zh: 型钢与纵筋相碰，或伸到了纵筋之外
    en: the steel section meets the bars, or lies outside them
  - {when: given(ei) and M2 != 0, at: ei, zh: 偏心距和弯矩只能给出一个, en: give either the eccentricity or the moments}
  - {when: given(diameter), at: diameter, zh: 型钢混凝土柱限于矩形截面, en: an encased column is a rectangle}
  - {when: given(bars), at: bars, zh: 纵筋请用 corner_bars、b_bars 和 h_bars 给出, en: "give the bars as corner_bars, b_bars and h_bars"}
# The tension face follows the moment, so moments of opposite sign cannot share a row.
split: {when: M2 * Mq < 0, forces: [Mq, Nq]}
not_covered:
  - {zh: 受拉工况、绕型钢弱轴受弯、双向受力和扭转, en: "Tension, bending about the weak axis, biaxial forces and torsion"}
  - {zh: 结构侧移的二阶效应（P-Δ）、抗震内力调整和节点核心区, en: "Sway (P-Δ), capacity design and joints"}
  - {zh: 箍筋加密区和体积配箍率、栓钉、柱脚、型钢拼接和钢筋锚固, en: "End zones and confinement, studs, column bases, splices and anchorage"}
  - {zh: 剪跨比不大于 2 的抗震柱沿型钢翼缘的剪切粘结破坏, en: Shear-bond failure along the flanges of a seismic column with a shear span ratio up to 2}
  - {zh: 耐火和施工阶段型钢的承载力, en: "Fire, and the bare steel during construction"}
plots:
  - title: {zh: N-M 相关曲线（荷载点已计入 γ0、γRE、ea 和二阶效应）, en: "N-M curve (load points include γ0, γRE, ea and the second-order effect)"}
    sweep: ray
    between: [0.5°, 89.9°]
    x: M_ray
    y: [N_ray]
    points: [gamma_plot * N * ei, gamma_plot * N]
    when: known(N) and N > 0 and (symmetric or not moments_change_sign)
drawing:
  - rectangle: [-b / 2, 0, b / 2, h]
  - style: stirrup
    when: given(stirrups)
    rectangle: [cover + dsv / 2 - b / 2, cover + dsv / 2, b / 2 - cover - dsv / 2, h - cover - dsv / 2]
  - {dots: [as_corner - b / 2, as_corner, b / 2 - as_corner, as_corner], count: 2, diameter: d_max_corner}
  - {dots: [as_corner - b / 2, h - as_corner, b / 2 - as_corner, h - as_corner], count: 2, diameter: d_max_corner}
  - &side_b {dots: [as_corner - b / 2, as_sb, b / 2 - as_corner, as_sb], count: b_bars.in_row + 2, after: b_bars.before + 2, take: b_bars.n, diameter: b_bars.d}
  - {<<: *side_b, dots: [as_corner - b / 2, h - as_sb, b / 2 - as_corner, h - as_sb]}
  - &side_h {dots: [as_sh - b / 2, as, as_sh - b / 2, h - as], count: h_bars.in_row + 2, after: h_bars.before + 2, take: h_bars.n, diameter: h_bars.d}
  - {<<: *side_h, dots: [b / 2 - as_sh, as, b / 2 - as_sh, h - as]}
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
  - {when: not known(as_corner) and not known(yi_bottom) and As > 0, style: bar, line: [-0.35 * b, as, 0.35 * b, as]}
  - {when: not known(as_corner) and not known(yi_top) and As' > 0, style: bar, line: [-0.35 * b, h - as', 0.35 * b, h - as']}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [b / 2 - as_corner, h - as_corner], text: corner_bars}
  - {callout: [as_corner - b / 2 + (b - 2 * as_corner) / (sum(b_bars.n) + 1), h - as_sb], text: b_bars, side: above}
  - {callout: [b / 2 - as_sh, h - as - (h - 2 * as) / (sum(h_bars.n) + 1)], text: h_bars}
  - {callout: [b / 2 - cover - dsv / 2, h / 5], text: stirrups}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
  - style: steel
    polygon: [-baf / 2, ca_bottom, baf / 2, ca_bottom, baf / 2, ca_bottom + tf, tw / 2, ca_bottom + tf,
              tw / 2, h - ca_top - tf, baf / 2, h - ca_top - tf, baf / 2, h - ca_top, -baf / 2, h - ca_top,
              -baf / 2, h - ca_top - tf, -tw / 2, h - ca_top - tf, -tw / 2, ca_bottom + tf, -baf / 2, ca_bottom + tf]
  - {callout: [tw / 2, ca_bottom + ha / 2], text: steel_section}
template: |
  - id: XGZ1
    type: src-column
    b: 800 mm                # 截面宽度 width
    h: 900 mm                # M、V 所在平面内的截面高度 depth in the plane of M and V
    concrete: C40
    steel_section: H500x400x20x28   # 型钢，居中，绕强轴受弯 centred, bent about its strong axis
    steel_grade: Q355
    l0: 6 m                  # 计算长度 effective length
    Hn: 4.2 m                # 柱净高 clear height; 转换柱另给 for a transfer column add transfer: true
    corner_bars: 4C28        # 角筋; 非对称配筋改用 for unequal faces give bottom_bars and top_bars
    b_bars: 2C25             # b 边一侧中部筋 side bars on each face of width b
    h_bars: 2C25             # h 边一侧中部筋 side bars on each face of depth h
    stirrups: C12@100/200(4) # 箍筋
    cases:                   # N 受压为正 compression positive; 两端弯矩同号为单曲率 one sign is single curvature
      - {name: 最大轴力, N: 15000 kN, M_top: 700 kN·m, M_bottom: -500 kN·m, V: 290 kN}
      - {name: 最大弯矩, N: 8000 kN, M_top: 2300 kN·m, M_bottom: -1900 kN·m, V: 1000 kN}
      - {name: 准永久, Nq: 8500 kN, Mq: 600 kN·m}
examples:
  - source: By hand, ηns = 1.2800 and ei = 282.67 mm; blocks summed separately give 10 303 kN
    given: &column {concrete: C40, rebar: HRB400, b: 800 mm, h: 800 mm, l0: 9.6 m, As: 2500 mm², As': 2500 mm², as: 50 mm, as': 50 mm,
                    steel_section: H450x400x20x30, steel_grade: Q355}
    cases: [{N: 8000 kN, M: 1600 kN·m}]
    expect: {eta_ns: 1.280, ei: 282.7 mm, eccentric-compression: 0.7765, axial: 0.4184, steel-ratio: 0.8050, minimum-steel: 1.024,
             slenderness: 0.5704, concrete-grade: 0.7500, shear: not-required, crack-width: not-required}
  - source: The same times γRE = 0.80; the axial ratio is 0.3810 of 0.75
    given: {<<: *column, seismic_grade: 2, Hn: 4 m}
    cases: [{N: 8000 kN, M: 1600 kN·m, seismic: true}]
    expect: {eccentric-compression: 0.6212, axial: 0.3347, axial-ratio: 0.5080}
  - {source: A tension, given: *column, cases: [{N: -500 kN}], expect: {eccentric-compression: out-of-scope, crack-width: not-checked}}
  - {source: No force, given: *column, cases: [{N: 0 kN}], expect: {eccentric-compression: not-required}}
  - {source: The weak axis, given: *column, cases: [{N: 500 kN, M_b: 50 kN·m}], expect: {forces: out-of-scope}}
  - {source: e0/h0 is 0.78, given: *column, cases: [{Nq: 1000 kN, Mq: 500 kN·m}], expect: {crack-width: out-of-scope}}
  - {source: e0/h0 is 0.47, given: *column, cases: [{Nq: 1000 kN, Mq: 300 kN·m}], expect: {crack-width: not-required}}
  - {source: The flanges lie outside the bars, given: {<<: *column, steel_section: H740x400x20x30}, cases: [{N: 500 kN}], expect: {refused: as}}
  - {source: The first example times γ0 = 1.1, given: {<<: *column, safety_class: 1}, cases: [{N: 8000 kN, M: 1600 kN·m}], expect: {eccentric-compression: 0.854, axial: 0.460, gamma_plot: 1.100}}
  - {source: Bending alone, given: *column, cases: [{N: 0 kN, M: 100 kN·m}], expect: {eccentric-compression: out-of-scope, axial: not-run}}
  - {source: No axial force is given, given: *column, cases: [{M: 100 kN·m}], expect: {eccentric-compression: not-checked, axial: not-checked}}
  - source: "By hand, h0 = 638.378 mm; 1000 / (0.45 × 19.1 × 800 × 638.378); the web of a column, 19.5 / 81"
    given: *column
    cases: [{N: 8000 kN, V: 1000 kN}]
    expect: {shear-section: 0.2278, web-slenderness: 0.2407, stirrup-spacing: fail}
  - {source: Unequal end moments mean a shear, given: *column, cases: [{N: 8000 kN, M_top: 90 kN·m, M_bottom: 50 kN·m}], expect: {shear-section: not-checked}}
  - {source: Equal ones do not, given: *column, cases: [{N: 8000 kN, M: 90 kN·m}], expect: {shear-section: not-run, symmetric: true}}
  - source: Fibres summed separately give 1697.3 kN at 2006.7 mm with the lighter bars in tension; 1.1 × 1000 / 1697.3
    given: &unequal {concrete: C60, b: 700 mm, h: 800 mm, l0: 3 m, steel_section: H475x400x20x30, ca_top: 175 mm, fa: 295 MPa, fy: 360 MPa, fy': 300 MPa,
                     As: 8000 mm², As': 2000 mm², as: 55 mm, as': 50 mm, N: 1000 kN, M_top: 2000 kN·m, M_bottom: -1980 kN·m}
    cases: [{safety_class: 1}]
    expect: {eccentric-compression: 0.648, rho_face: 0.3571 %}
  - {source: 0.75 × 1000 / 1697.3, given: *unequal, cases: [{seismic: true}], expect: {eccentric-compression: 0.442, gamma_plot: 0.7500}}
  - {source: Unequal areas alone, given: {<<: *column, As': 2400 mm²}, expect: {symmetric: false}}
  - {source: Unequal distances alone, given: {<<: *column, as': 60 mm}, expect: {symmetric: false}}
  - {source: Unequal strengths alone, given: {<<: *column, fy: 300 MPa}, cases: [{N: 500 kN}], expect: {symmetric: false, axial: out-of-scope}}
  - {source: Steel off centre alone, given: {<<: *column, ca_top: 170 mm}, expect: {symmetric: false}}
  - {source: "The faces h are the lightest; 0.2 % / (1000 / 640 000)", given: {<<: *column, As_b: 1000 mm²}, expect: {minimum-steel: 1.280}}
  - {source: "A point of the curve, at 800 / 3 × tan 60°", given: {<<: *column, ray: 60°, Nu_ray: 1000 kN}, expect: {N_ray: 1000 kN, M_ray: 461.9 kN·m}}
  - {source: e0/h0 is exactly 0.55, given: &depth {h0: 600 mm}, cases: [{Nq: 1000 kN, Mq: -330 kN·m}], expect: {crack-width: not-required}}
  - {source: e0/h0 is just over 0.55, given: *depth, cases: [{Nq: 1000 kN, Mq: -331 kN·m}], expect: {crack-width: out-of-scope}}
  - {source: A tension in service, given: *depth, cases: [{Nq: -100 kN}], expect: {crack-width: out-of-scope}}
  - {source: A design case at exactly 0.55, given: *depth, cases: [{N: 1000 kN, M: -330 kN·m}, {Nq: 800 kN}], expect: {crack-width: not-required}}
  - {source: Just over it Nq alone is not enough, given: *depth, cases: [{N: 1000 kN, M: -331 kN·m}, {Nq: 800 kN}], expect: {crack-width: not-checked}}
  - {source: A seismic case needs no crack check, given: *depth, cases: [{N: 1000 kN, M: 900 kN·m, seismic: true}], expect: {crack-width: not-required}}
  - {source: A given e0 at exactly 0.55, given: {<<: *depth, h: 800 mm, e0: 330 mm}, cases: [{N: 1000 kN}], expect: {crack-width: not-required}}
  - {source: A given ei just over 330 + 26.7, given: {<<: *depth, h: 800 mm, ei: 358 mm}, cases: [{N: 1000 kN}], expect: {crack-width: not-checked}}
  - {source: The bottom has no Mq, given: &faces {<<: *depth, symmetric: false}, cases: [{N: 1000 kN, M: 900 kN·m}, {Nq: 800 kN, Mq: -9 kN·m}], expect: {crack-width: not-checked}}
  - {source: The top has no Mq, given: *faces, cases: [{N: 1000 kN, M: -900 kN·m}, {Nq: 800 kN, Mq: 9 kN·m}], expect: {crack-width: not-checked}}
  - source: Each face has its Mq
    given: *faces
    cases: [{N: 1000 kN, M: 900 kN·m, Nq: 800 kN, Mq: -9 kN·m}, {N: 1000 kN, M: -900 kN·m, Nq: 800 kN, Mq: 9 kN·m}]
    expect: {crack-width: not-required}
  - {source: Equal faces share one Mq, given: *column, cases: [{N: 1000 kN, M: 900 kN·m}, {Nq: 800 kN, Mq: -9 kN·m}], expect: {crack-width: not-required}}
  - {source: 200 mm of concrete round the steel, given: &roomy {<<: *column, h: 850 mm}, cases: [{N: 500 kN}], expect: {axial: pass, warnings: 0}}
  - {source: 199 mm beside it, given: {<<: *roomy, b: 798 mm}, cases: [{N: 500 kN}], expect: {axial: pass, warnings: 1}}
  - {source: 199 mm over it, given: {<<: *roomy, ca_top: 199 mm}, cases: [{N: 500 kN}], expect: {axial: pass, warnings: 1}}
  - {source: Just over 15 % of steel, given: {<<: *roomy, Aa: 102100 mm²}, cases: [{N: 500 kN}], expect: {axial: pass, warnings: 1}}
  - {source: Exactly 15 %, given: {<<: *roomy, Aa: 102000 mm²}, cases: [{N: 500 kN}], expect: {axial: pass, warnings: 0}}
  - {source: A seismic grade with no seismic case, given: {<<: *roomy, seismic_grade: 2}, cases: [{N: 500 kN}], expect: {axial: pass, warnings: 1}}
  - {source: A later case is seismic, given: {<<: *roomy, seismic_grade: 2}, cases: [{N: 500 kN}, {N: 50 kN, seismic: true}], expect: {axial: pass, warnings: 0}}
  - source: 59 mm beside the flanges is under 25 + 10 + 25
    given: &corners {b: 518 mm, h: 800 mm, cover: 25 mm, stirrups: C10@100(4), corner_bars: 4C25, steel_section: H450x400x20x30}
    expect: {refused: corner_bars}
  - {source: 60 mm is enough, given: {<<: *corners, b: 520 mm}, expect: {as: 47.50 mm}}
  - {source: An eccentricity beside a moment, given: {<<: *column, ei: 20 mm}, cases: [{N: 500 kN, M: 900 kN·m}], expect: {refused: ei}}
  - {source: A column is no beam, given: {<<: *column, encased_kind: beam}, expect: {refused: encased_kind}}
  - {source: No circle, given: {diameter: 800 mm}, expect: {refused: diameter}}
  - {source: No bars all round, given: {bars: 12C25}, expect: {refused: bars}}
  - {source: An unequal section with no force, given: {<<: *column, As': 2400 mm²}, cases: [{N: 0 kN}], expect: {eccentric-compression: not-required}}
  - {source: A bare face has no strength to differ, given: {<<: *column, As: 0 mm², fy: 300 MPa}, cases: [{N: 500 kN}], expect: {axial: pass}}
  - source: Mq leaves a design moment of the other sign; 350 mm is over 0.55 × 622.9 of its own side, though under 0.55 × 672.8
    given: &sides {h: 800 mm, steel_section: H450x400x20x30, fa: 295 MPa, fy: 360 MPa, bottom_bars: 8000 mm², top_bars: 1000 mm², as: 50 mm, as': 50 mm}
    cases: [{N: 1000 kN, M: 9 kN·m, Nq: 1000 kN, Mq: -350 kN·m}]
    expect: {crack-width: out-of-scope}
  - {source: The same under end moments, given: *sides, cases: [{N: 1000 kN, M_top: -5 kN·m, M_bottom: 9 kN·m, Nq: 1000 kN, Mq: -350 kN·m}], expect: {crack-width: out-of-scope}}
