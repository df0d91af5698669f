id: rc-column
title: {zh: 钢筋混凝土柱, en: Reinforced concrete column}
source: {standard: gb50010, clause: none, checked: unconfirmed, note: {zh: 构造要求（9.3.1、11.4.13）凭记忆录入。, en: The detailing of 9.3.1 and 11.4.13 is recalled.}}
legend:
  zh: 轴力与弯矩共同作用时，比值是二者按同一比例增大至承载力极限的荷载比；表中内力设计值未乘 γ0。
  en: Under N with M, the ratio is the factor by which both must be divided to reach the limit. Design forces are listed before γ0.
uses:
  - gb50010.concrete
  - gb50010.biaxial
  - gb50010.far-face
  - rule: gb50010.eccentric-compression
    with: {As: As', As': As, as: as', as': as, h0: h0_rev, fy: fy', fy': fy, ei: ei_rev}
    suffix: rev
    mark: r
    label: {zh: 反向, en: reversed}
  - {rule: gb50010.eccentric-compression, with: {ei: e_theta}, suffix: ray}
  - gb50010.axial-compression
  - gb50010.column-minimum-steel
  - {rule: gb50010.seismic-column, when: not given(diameter)}
  - {rule: gb50010.cracking-in-compression, when: not given(diameter) and known(Nq) and Nq >= 0}
  - rule: gb50010.cracking-in-tension
    with: {sigma_s: sigma_s_t, alpha_cr: alpha_cr_t, Ate: Ate_t}
    suffix: t
    when: not given(diameter) and known(Nq) and Nq < 0
  - {rule: gb50010.circular-column, without: [e0]}
  - gb50010.cover
  - gb50010.lowest-grade
  - {rule: gb50010.design-axial-force, with: {Nk: Nq, compression: eccentric-compression}}
  # A moment in any plane covers every face of a round column.
  - rule: gb50010.design-end-moments
    with: {like_faces: symmetric, Mk: Mq, sagging: eccentric-compression, hogging: eccentric-compression}
    when: (not known(Nq) or Nq >= 0) and not (given(diameter) and any_case(M2_o != 0 or given(e0)))
  - rule: gb50010.design-end-moments
    with: {like_faces: symmetric, Mk: Mq, sagging: tension, hogging: tension}
    when: known(Nq) and Nq < 0 and not (given(diameter) and any_case(M2_o != 0 or given(e0)))
negligible: gb50010.negligible-torque
names:
  mu_N: {zh: 轴压比, en: Axial load ratio, symbol: μ_N}
  transfer: {zh: 框支柱, en: Transfer column, flag: true, default: false}
  gamma_RE_N: {zh: 受压承载力抗震调整系数, en: Seismic adjustment factor for compression, symbol: γ_RE, range: 0.75 to 1}
  lambda_o: {zh: 计算截面的剪跨比, en: Shear span ratio, symbol: λ, range: positive}
  lc_b: {zh: b 方向的计算长度, en: Length between supports in the plane of b, symbol: "l_c,b", unit: mm, range: positive}
  rho_all: {zh: 全部纵筋配筋率, en: Ratio of all bars, symbol: ρ, unit: "%"}
  rho_face: {zh: 较少一侧的纵筋配筋率, en: Ratio of the lightest face, symbol: ρ_1, unit: "%"}
  ray: {zh: 加载方向角, en: Angle of the loading ray, symbol: θ, unit: °, range: 0° to 90°, role: minor}
  e_theta: {zh: 加载方向的偏心距, en: Eccentricity of the ray, symbol: e_θ, unit: mm, role: minor}
  N_ray: {zh: 轴力, en: Axial force, symbol: N, unit: kN}
  M_ray: {zh: 弯矩, en: Moment, symbol: M, unit: kN·m}
  gamma_plot: {zh: 荷载点的系数, en: Factor on a load point, symbol: γ, role: minor}
  may_crack: {zh: 本工况使截面明显受拉, en: The case puts a face well into tension, flag: true, role: minor}
order: [eccentric-compression, eccentric-compression-b, biaxial, axial, flexure, flexure-b, tension, tension-b, compression-depth, axial-ratio,
        shear-section, shear, shear-section-b, shear-b, biaxial-shear-section, biaxial-shear, crack-width,
        minimum-steel, maximum-steel, stirrups-in-tension, bar-count, bar-spacing, cover, concrete-grade]
steps:
  h0_rev: h - as'
  ei_rev: {formula: ea - M_ratio * abs(M2) / N, clause: "6.2.17"}
  rho_all: As_all / (b * h)
  rho_face:
    cases:
      - {when: known(As_b), formula: "min(As, As', As_b) / (b * h)"}
      - {formula: "min(As, As') / (b * h)"}
  lambda_min:
    cases:
      - {when: known(lambda_b) and (not known(lambda) or lambda_b < lambda), formula: lambda_b}
      - when: not known(lambda_b) and known(Hn) and b > h
        formula: min(lambda, Hn / (2 * (b - as)))
      - {formula: lambda}
  may_crack: not seismic and (N < 0 or abs(M2) > 0.55 * h0 * N)
  e_theta: h / 3 * tan(ray)
  N_ray: Nu_ray
  M_ray: Nu_ray * e_theta
  gamma_plot:
    cases:
      - {when: given(diameter), formula: gamma_0 * gamma_RE_o}
      - {when: seismic, formula: gamma_RE_N}
      - {formula: gamma_0}
checks:
  eccentric-compression:
    - title: {zh: 远侧受压破坏, en: Crushing of the far face}
      clause: "6.2.17"
      when: not given(diameter) and known(N) and gamma_0 * N > fc * b * h and not symmetric and eccentricity == "small" and e_far > 0
      cases:
        - {when: seismic, require: gamma_0 * N <= Nu_crush / gamma_RE_N}
        - {require: gamma_0 * N <= Nu_crush}
    - title: {zh: 反向弯矩下的偏心受压, en: Eccentric compression the other way}
      clause: "6.2.17"
      when: not given(diameter) and known(N) and N > 0 and M_ratio < 0 and not symmetric
      cases:
        - {when: As' == 0, fail: {zh: 另一端的受拉一侧没有钢筋, en: the tension face at the other end has no bars}}
        - {when: seismic, require: gamma_0 * N <= Nu_rev / gamma_RE_N}
        - {require: gamma_0 * N <= Nu_rev}
  axial:
    title: {zh: 轴心受压及平面外承载力, en: Axial and out-of-plane capacity}
    clause: "6.2.15"
    forces: [N]
    when: not given(diameter) and (not known(N) or N > 0)
    cases:
      - when: As > 0 and known(fy) and fy < fy_axial'
        out_of_scope: {zh: 两侧钢筋的强度不同, en: the steel of the two faces differs in strength}
      - when: M2 == 0 and lc > 2 * l0 or M2_b == 0 and lc_b > 2 * l0
        out_of_scope: {zh: 无弯矩的平面按 l0 验算稳定，而 l0 不足该平面支撑点间距的一半, en: "stability in a plane with no moment rests on l0, which is under half the length between its supports"}
      - {when: seismic, require: gamma_0 * N <= Nu0 / gamma_RE_N}
      - {require: gamma_0 * N <= Nu0}
  crack-width:
    - when: not given(diameter) and not known(Nq) and (known(Mq) or not any_case(known(Nq)))
      clause: "7.1.1"
      cases:
        - when: known(Mq) or may_crack
          not_checked: {zh: 缺少准永久组合的 Nq 和 Mq, en: the quasi-permanent Nq and Mq are missing}
        - not_required: {zh: 未给出准永久组合；各非抗震工况 h 方向的 e0/h0 均不大于 0.55, en: "no quasi-permanent case is given, and e0/h0 in the plane of h is at most 0.55 in every static case"}
    - when: not given(diameter) and known(N) and any_case(known(Nq)) and may_crack and M2 != 0
            and (not any_case(known(Mq)) or not symmetric and (M2 > 0 and not any_case(Mq > 0) or M2 < 0 and not any_case(Mq < 0)))
      clause: "7.1.1"
      not_checked: {zh: 没有使该侧受拉的准永久组合弯矩 Mq, en: no quasi-permanent moment Mq puts this face in tension}
  minimum-steel:
    - {title: {zh: 全部纵筋最小配筋, en: Least ratio of all bars}, clause: "8.5.1", detailing: true, when: not given(diameter), require: rho_all >= rho_all_min}
    - {title: {zh: 一侧纵筋最小配筋, en: Least ratio of one face}, clause: "8.5.1", detailing: true, when: not given(diameter), require: rho_face >= rho_face_min}
    - title: {zh: 受拉一侧最小配筋, en: Least ratio of a face in tension}
      clause: "8.5.1"
      detailing: true
      when: not given(diameter) and known(N) and N <= 0
      require: rho_face >= max(0.20 %, 0.45 * ft / fy)
    - title: {zh: 抗震最小配筋, en: Least seismic ratio}
      clause: "11.4.12"
      detailing: true
      when: not given(diameter) and (seismic or known(seismic_grade))
      require: rho_all >= rho_E_min
  maximum-steel:
    title: {zh: 抗震最大配筋, en: Greatest seismic ratio}
    clause: "11.4.13"
    detailing: true
    when: seismic or known(seismic_grade)
    cases:
      - {when: given(diameter), require: rho_o <= 5 %}
      - {require: rho_all <= 5 %}
warn:
  - when: known(seismic_grade) and not any_case(seismic)
    zh: "给出了抗震等级，但没有 seismic: true 的工况，未验算轴压比和抗震承载力。"
    en: "A seismic grade is given, but no case has seismic: true, so the axial ratio and seismic capacity were not checked."
  - when: known(rho_all) and rho_all > 5 %
    zh: 全部纵筋配筋率不宜大于 5 %（9.3.1）。
    en: The ratio of all the bars should not pass 5 % (9.3.1).
  - when: not given(diameter) and min(b, h) < 300 mm
    zh: 矩形框架柱的边长不应小于 300 mm（GB 55008 第 4.4.4 条）。
    en: The sides of a rectangular frame column must be at least 300 mm (GB 55008, 4.4.4).
  - when: (given(corner_bars) or given(bars)) and dsv == 0
    zh: 未给出箍筋，纵筋位置未计箍筋直径；柱的承载力以箍筋符合第 9.3.2 条为前提。
    en: No ties are given, so the bars are placed without them. A column's capacity assumes ties to 9.3.2.
refuse:
  - when: given(diameter) and (given(corner_bars) or given(b_bars) or given(h_bars) or given(bottom_bars) or given(top_bars))
    at: diameter
    zh: 圆形截面的纵筋用 bars 给出，如 12C22
    en: the bars of a circle are given as bars, such as 12C22
  - when: given(bars) and not given(diameter)
    at: bars
    zh: bars 用于圆形截面；矩形截面请给出 corner_bars、b_bars 和 h_bars
    en: bars is for a circle; for a rectangle give corner_bars, b_bars and h_bars
# The tension face follows the moment, so moments of opposite sign cannot share a row.
split: {when: M2 * Mq < 0, forces: [Mq, Nq]}
not_covered:
  - {zh: 结构侧移的二阶效应（P-Δ）和排架柱的二阶效应（附录 B）, en: "Sway (P-Δ), and second-order effects in bents (Appendix B)"}
  - {zh: 抗震内力调整、节点核心区、截面尺寸、箍筋加密区和体积配箍率（11.4.1 ~ 11.4.5、11.4.11 ~ 11.4.18、11.6）, en: "Capacity design, joints, sizes, end zones and confinement in seismic frames (11.4.1 to 11.4.5, 11.4.11 to 11.4.18, 11.6)"}
  - {zh: IV 类场地上较高的高层建筑的轴压比和最小配筋率（11.4.12、11.4.16）, en: "The stricter axial ratio and least steel of taller buildings on class IV sites (11.4.12, 11.4.16)"}
  - {zh: 纵筋最小直径和最大间距、箍筋的构造、锚固和搭接（9.3.1、9.3.2、8.3、8.4）, en: "Least size and greatest spacing of bars, detailing of ties, anchorage and laps (9.3.1, 9.3.2, 8.3, 8.4)"}
  - {zh: 扭转、b 方向的裂缝宽度、耐火和施工阶段, en: "Torsion, crack width in the plane of b, fire and construction stages"}
plots:
  - title: &curve {zh: N-M 相关曲线（荷载点已计入 γ0、γRE、ea 和二阶效应）, en: "N-M curve (load points include γ0, γRE, ea and the second-order effect)"}
    sweep: ray
    between: [0.5°, 89.9°]
    x: M_ray
    y: [N_ray]
    points: [gamma_plot * N * ei, gamma_plot * N]
    when: not given(diameter) and known(N) and N > 0 and (symmetric or not moments_change_sign)
  - title: *curve
    sweep: N_curve_o
    between: [0.999 * curve_o.N_min, 0.999 * curve_o.N_max]
    x: M_curve_o
    y: [N_curve_o]
    points: [gamma_plot * Mn_o, gamma_plot * N]
    when: given(diameter) and known(N)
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
  - {when: not known(as_corner) and not known(yi_bottom) and As > 0, style: bar, line: [-0.35 * b, h - h0, 0.35 * b, h - h0]}
  - {when: not known(as_corner) and not known(yi_top) and As' > 0, style: bar, line: [-0.35 * b, h - as', 0.35 * b, h - as']}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [b / 2 - as_corner, h - as_corner], text: corner_bars}
  - {callout: [as_corner - b / 2 + (b - 2 * as_corner) / (sum(b_bars.n) + 1), h - as_sb], text: b_bars, side: above}
  - {callout: [b / 2 - as_sh, h - as - (h - 2 * as) / (sum(h_bars.n) + 1)], text: h_bars}
  - {callout: [b / 2 - cover - dsv / 2, h / 5], text: stirrups}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
  - circle: [0, 0, diameter]
  - {style: stirrup, when: given(stirrups), circle: [0, 0, diameter - 2 * cover - dsv]}
  - {ring: [0, 0, 2 * rs_o], count: n_o, diameter: largest(bars.d)}
  - {dimension: [-diameter / 2, -diameter / 2, diameter / 2, -diameter / 2], side: below}
  - {callout: [0, rs_o], text: bars}
  - {callout: [0.966 * (diameter / 2 - cover - dsv / 2), -0.259 * (diameter / 2 - cover - dsv / 2)], text: stirrups}
candidates:
  lists:
    grade: [C]
    stirrup_grade: [C]
    diameters: [16, 18, 20, 22, 25, 28]
    bars_on_face: [1, 2, 3, 4, 5, 6, 7]
    bars_in_ring: [6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32]
    stirrup_diameters: [8, 10, 12]
    stirrup_spacings: [200, 150, 100]
    end_spacings: [100]
    column_legs: [2, 3, 4, 5, 6, 7]
  inputs:
    corner_bars:
      when: &rectangle not given(diameter)
      patterns: [{write: "4{g}{d}", over: {g: grade, d: diameters}}]
      weight: As_corner
      not_with: [As, As', As_all, As_b, As_corner]
    b_bars: &face
      when: *rectangle
      patterns: [{write: "{n}{g}{d}", over: {n: bars_on_face, g: grade, d: diameters}}]
      optional: true
      weight: 2 * As_sb
      not_with: [As, As', As_all, As_sb]
    h_bars: {<<: *face, weight: 2 * As_sh, not_with: [As_all, As_b, As_sh]}
    bars:
      when: given(diameter)
      patterns: [{write: "{n}{g}{d}", over: {n: bars_in_ring, g: grade, d: diameters}}]
      weight: As_o
      not_with: [As, As', As_all, As_o]
    legs_b:
      when: *rectangle
      patterns: [{write: "{n}", over: {n: column_legs}}]
      not_with: [Asv_b]
    stirrups:
      patterns:
        - {write: "{g}{d}@{s}({n})", over: {g: stirrup_grade, d: stirrup_diameters, s: stirrup_spacings, n: column_legs}}
        - write: "{g}{d}@{e}/{s}({n})"
          over: {g: stirrup_grade, d: stirrup_diameters, e: end_spacings, s: stirrup_spacings, n: column_legs}
          where: e < s and s <= 2 * e
      # End zones are taken as a third of the length. Of a rectangle's and a circle's weight, only one can be worked out.
      weight:
        - pi * stirrups.d^2 / 4 * (stirrups.legs * h + legs_b * b) * (1 / stirrups.dense + 2 / stirrups.normal) / 3
        - pi * stirrups.d^2 / 4 * pi * diameter * (1 / stirrups.dense + 2 / stirrups.normal) / 3
      not_with: [Asv, Asv_b, s, dsv]
  limits:
    - &sizes
      require: d_max_sb <= d_max_corner and d_max_corner - d_max_sb <= 5 mm
      zh: 中部筋不粗于角筋，且直径相差不大于 5 mm
      en: side bars are no thicker than the corner bars, and at most 5 mm thinner
    - {<<: *sizes, require: d_max_sh <= d_max_corner and d_max_corner - d_max_sh <= 5 mm}
    - &apart {require: clear_b >= 50 mm and clear_b <= 300 mm, zh: 纵筋净距为 50 ~ 300 mm（9.3.1）, en: bars are 50 to 300 mm clear (9.3.1)}
    - {<<: *apart, require: clear_h >= 50 mm and clear_h <= 300 mm}
    - {<<: *apart, require: not given(diameter) or gap_o >= 50 mm and gap_o <= 300 mm}
    - &close
      require: not known(seismic_grade) or b <= 400 mm or clear_b + d_max_corner <= 200 mm
      zh: 抗震框架柱边长大于 400 mm 时，纵筋间距不大于 200 mm（11.4.13）
      en: in a seismic frame, bars on a face over 400 mm are at most 200 mm apart (11.4.13)
    - {<<: *close, require: not known(seismic_grade) or h <= 400 mm or clear_h + d_max_corner <= 200 mm}
    - &most {require: not given(corner_bars) or As_corner + 2 * (As_sb + As_sh) <= 5 % * b * h, zh: 全部纵筋配筋率不大于 5 %（9.3.1）, en: all the bars are at most 5 % (9.3.1)}
    - {<<: *most, require: not given(diameter) or As_o <= 5 % * A_o}
    - {require: not given(diameter) or stirrups.legs == 2, zh: 圆柱用环形箍筋, en: a circle takes a hoop}
    - &legs
      require: not given(corner_bars) or not given(b_bars) and stirrups.legs == 2
               or given(b_bars) and stirrups.legs <= sum(b_bars.n) + 2 and 2 * stirrups.legs >= sum(b_bars.n) + 3
      zh: 每肢箍筋有一根纵筋，且纵筋至少隔一拉一
      en: each leg has a bar, and at least every second bar has a leg
    - <<: *legs
      require: not given(legs_b) or not given(corner_bars) or not given(h_bars) and legs_b == 2
               or given(h_bars) and legs_b <= sum(h_bars.n) + 2 and 2 * legs_b >= sum(h_bars.n) + 3
    - &reach
      require: not known(seismic_grade) or (b - 2 * cover - dsv) / (stirrups.legs - 1) <= 200 mm
               or seismic_grade != "1" and (b - 2 * cover - dsv) / (stirrups.legs - 1) <= 250 mm
      zh: 抗震框架柱的箍筋肢距不大于 250 mm，一级 200 mm（11.4.15）
      en: in a seismic frame legs are at most 250 mm apart, or 200 mm in grade 1 (11.4.15)
    - <<: *reach
      require: not known(seismic_grade) or not given(legs_b) or (h - 2 * cover - dsv) / (legs_b - 1) <= 200 mm
               or seismic_grade != "1" and (h - 2 * cover - dsv) / (legs_b - 1) <= 250 mm
    - &ties
      require: stirrups.d >= d_max_corner / 4 and stirrups.normal <= min(15 * d_max_corner, b, h, 400 mm)
      zh: 箍筋直径不小于纵筋的 1/4，间距不大于纵筋直径的 15 倍、短边和 400 mm（9.3.2）
      en: ties are at least a quarter of a bar thick, and no further apart than 15 bar diameters, the short side or 400 mm (9.3.2)
    - {<<: *ties, require: stirrups.normal <= 15 * d_max_sb}
    - {<<: *ties, require: stirrups.normal <= 15 * d_max_sh}
    - {<<: *ties, require: "stirrups.d >= largest(bars.d) / 4 and stirrups.normal <= min(15 * smallest(bars.d), diameter, 400 mm)"}
    - require: not known(seismic_grade) or stirrups.dense <= 100 mm and stirrups.d >= 8 mm and (stirrups.d >= 10 mm or seismic_grade != "1")
      zh: 抗震框架柱加密区的箍筋直径和间距（11.4.12）
      en: the size and spacing of end-zone ties in a seismic frame (11.4.12)
template: |
  - id: KZ1
    type: rc-column
    b: 500 mm                # 截面宽度 width; 圆柱改用 for a circle give diameter and bars instead
    h: 500 mm                # M、V 所在平面内的截面高度 depth in the plane of M and V
    l0: 4.5 m                # 计算长度 effective length; 支撑点间距不同时另给 add lc, lc_b for the lengths between supports
    Hn: 3 m                  # 柱净高 clear height
    corner_bars: 4C22        # 角筋; 非对称配筋改用 for unequal faces give bottom_bars and top_bars
    b_bars: 2C20             # b 边一侧中部筋 side bars on each face of width b
    h_bars: 2C20             # h 边一侧中部筋 side bars on each face of depth h
    stirrups: C8@100/200(4)  # 箍筋; b 方向的肢数另给 add legs_b for the plane of b
    cases:                   # N 受压为正 compression positive; 两端弯矩同号为单曲率 one sign is single curvature
      - {name: 最大轴力, N: 2600 kN, M_top: 90 kN·m, M_bottom: -60 kN·m, V: 50 kN}
      - {name: 最大弯矩, N: 1200 kN, M_top: 260 kN·m, M_bottom: -220 kN·m, V: 160 kN}   # b 方向 plane of b: M_b, V_b
      - {name: 准永久, Nq: 900 kN, Mq: 120 kN·m}
examples:
  - source: GitHub maximwong/StructAgent, docs/column-basis.md, φ = 0.75 and Nu = 1173.933 kN
    given: {b: 300 mm, h: 300 mm, l0: 6 m, fc: 14.3 MPa, fy': 360 MPa, As': 1256 mm²}
    cases: [{N: 1170 kN}]
    expect: {phi: 0.7500, Nu0: 1173.933 kN, axial: 0.99665}
  - source: 程文瀼 et al., 混凝土结构, 5th edition, example 5-4, whose areas just carry 396 kN; solved separately, 396.13 kN
    given: {concrete: C30, rebar: HRB400, b: 300 mm, h: 400 mm, l0: 2.4 m, as: 40 mm, as': 40 mm, As: 1782 mm², As': 660 mm²}
    cases: [{N: 396 kN, M_top: 218 kN·m, M_bottom: 200.56 kN·m}]
    expect: {ei: 570.5 mm, eccentric-compression: 0.9997, crack-width: not-checked, shear: not-checked}
  - source: By hand, 1.1 × 1000 / (0.9 × (2860 + 360 × 2.4)), and 0.55 % / 1.2 %
    given: &column {concrete: C30, rebar: HRB400, b: 400 mm, h: 500 mm, l0: 3 m, as: 40 mm, as': 40 mm, As: 1200 mm², As': 1200 mm², safety_class: 1}
    cases: [{N: 1000 kN}]
    expect: {axial: 0.3282, minimum-steel: 0.4583, maximum-steel: not-run, axial-ratio: not-run, crack-width: not-required, gamma_plot: 1.100, warnings: 0}
  - source: By hand, 0.8 × 1000 / 3351.6, 0.85 % / 1.2 %, 1.2 % / 5 % and 1000 / (2860 × 0.75)
    given: &quake {<<: *column, seismic_grade: 2, Hn: 2.76 m}
    cases: [{N: 1000 kN, M: 400 kN·m, seismic: true}]
    expect: {axial: 0.2387, minimum-steel: 0.7083, maximum-steel: 0.2400, axial-ratio: 0.4662, crack-width: not-required, gamma_plot: 0.8000, warnings: 0}
  - {source: a grade with no seismic case, given: *quake, cases: [{N: 9 kN}], expect: {minimum-steel: 0.7083, maximum-steel: 0.2400, warnings: 1}}
  - {source: one seismic case is enough, given: *quake, cases: [{N: 9 kN}, {N: 9 kN, seismic: true}], expect: {rho_all: 1.200 %, warnings: 0}}
  - {source: a seismic case with no grade, given: *column, cases: [{N: 9 kN, seismic: true}], expect: {minimum-steel: not-checked, maximum-steel: 0.2400}}
  - {source: "5.1 % of steel", given: {<<: *quake, As: 5100 mm², As': 5100 mm²}, cases: [{N: 9 kN, seismic: true}], expect: {maximum-steel: fail, warnings: 1}}
  - {source: "5 % on the least side of 300 mm", given: {<<: *column, b: 300 mm, As: 3750 mm², As': 3750 mm²}, expect: {rho_all: 5.000 %, warnings: 0}}
  - {source: a thin column, given: {<<: *column, b: 290 mm}, expect: {rho_all: 1.655 %, warnings: 1}}
  - {source: "By hand, 0.20 % / 0.25 %", given: {<<: *column, As': 500 mm²}, cases: [{N: 9 kN}], expect: {minimum-steel: 0.8000}}
  - {source: "By hand, 500 / 200 000", given: {<<: *column, As_b: 500 mm²}, expect: {rho_face: 0.2500 %}}
  - source: By hand, 0.45 × 1.89 / 360 over 0.25 %
    given: {<<: *column, concrete: C50, As': 500 mm²}
    cases: [{N: -9 kN}]
    expect: {minimum-steel: 0.9450, axial: not-run, crack-width: not-checked}
  - {source: "the same in compression, 0.20 % / 0.25 %", given: {<<: *column, concrete: C50, As': 500 mm²}, cases: [{N: 9 kN}], expect: {minimum-steel: 0.8000}}
  - {source: "In tension with C30, 0.20 % / 0.25 %", given: {<<: *column, As': 500 mm²}, cases: [{N: -9 kN}], expect: {minimum-steel: 0.8000}}
  - {source: two strengths, given: {<<: *column, fy: 300 MPa}, cases: [{N: 9 kN}], expect: {axial: out-of-scope}}
  - {source: "With bars at one face only, 1.1 × 1000 / (0.9 × (2860 + 432))", given: {<<: *column, As: 0 mm², fy: 300 MPa}, cases: [{N: 1000 kN}], expect: {axial: 0.3713}}
  - {source: &braced l0 is at least half of lc, given: {<<: *column, lc: 6 m, lc_b: 6 m}, cases: [{N: 1000 kN}], expect: {axial: 0.3282}}
  - {source: *braced, given: {<<: *column, lc: 6.1 m}, cases: [{N: 1000 kN}], expect: {axial: out-of-scope}}
  - {source: *braced, given: {<<: *column, lc_b: 6.1 m}, cases: [{N: 1000 kN}], expect: {axial: out-of-scope}}
  - {source: N is missing, given: *column, cases: [{M: 9 kN·m}], expect: {axial: not-checked}}
  - {source: &short the smaller λ of the two planes, given: {lambda: 2.5, lambda_b: 1.8}, expect: {lambda_min: 1.800}}
  - {source: *short, given: {<<: *quake, b: 800 mm, lambda: 2.2, lambda_b: 2.5}, expect: {lambda_min: 2.200}}
  - {source: *short, given: {seismic: true, lambda_b: 2.5}, expect: {lambda_min: 2.500}}
  - {source: "With no bars given for the plane of b, 2760 / (2 × 760)", given: {<<: *quake, b: 800 mm}, expect: {lambda_min: 1.816}}
  - {source: "By hand, 2300 / (2 × 460)", given: {<<: *quake, Hn: 2.3 m}, expect: {lambda_min: 2.500}}
  - {source: "By hand, 600 / 3 × tan 30°", given: {h: 600 mm, ray: 30°, Nu_ray: 2000 kN}, expect: {N_ray: 2000.0 kN, M_ray: 230.94 kN·m}}
  - source: The far face governs, 1.1 × 2700 / 3000
    given: &unequal {<<: *column, As: 500 mm², Nu: 4000 kN, Nu_crush: 3000 kN, eccentricity: small, second_order: included}
    cases: [{N: 2700 kN}]
    expect: {eccentric-compression: 0.9900}
  - {source: "By hand, 0.8 × 2900 / 3000", given: *unequal, cases: [{N: 2900 kN, seismic: true}], expect: {eccentric-compression: 0.7733}}
  - {source: "Under fc·b·h it does not, 1.1 × 2500 / 4000", given: *unequal, cases: [{N: 2500 kN}], expect: {eccentric-compression: 0.6875}}
  - {source: "Nor with the force beyond the near bars, 1.1 × 2700 / 4000", given: *unequal, cases: [{N: 2700 kN, M: 700 kN·m}], expect: {eccentric-compression: 0.7425}}
  - source: The other end governs, 20 + 0.5 × 100 / 0.5 and 1.1 × 500 / 800
    given: &reversed {<<: *unequal, Nu_rev: 800 kN, as': 50 mm}
    cases: [&ends {N: 500 kN, M_top: -100 kN·m, M_bottom: 50 kN·m}]
    expect: {h0_rev: 450.0 mm, ei_rev: 120.0 mm, eccentric-compression: 0.6875}
  - {source: "By hand, 0.8 × 500 / 800", given: *reversed, cases: [{<<: *ends, seismic: true}], expect: {eccentric-compression: 0.5000}}
  - {source: "Not with equal faces, 1.1 × 500 / 4000", given: {<<: *reversed, As: 1200 mm², as': 40 mm}, cases: [*ends], expect: {eccentric-compression: 0.1375}}
  - {source: no bars at the other face, given: {<<: *reversed, As': 0 mm²}, cases: [*ends], expect: {eccentric-compression: fail}}
  - {source: "e0 = 0.55 × 460 = 253 mm", given: *column, cases: [{N: 1000 kN, M: -253 kN·m}], expect: {crack-width: not-required}}
  - {source: just past it, given: *column, cases: [{N: 1000 kN, M: -254 kN·m}], expect: {crack-width: not-checked}}
  - {source: Nq is missing from one case, given: *column, cases: [{Nq: 900 kN}, {Mq: 9 kN·m}], expect: {crack-width: not-checked}}
  - {source: Mq is missing, given: *column, cases: [&bent {N: 300 kN, M: 150 kN·m}, {Nq: 200 kN}], expect: {crack-width: not-checked}}
  - {source: no moment needs it, given: *column, cases: [{N: -9 kN}, {N: 900 kN, M: 9 kN·m}, {Nq: 200 kN}], expect: {crack-width: not-required}}
  - {source: equal faces take Mq of either sign, given: *column, cases: [*bent, &hogging {Nq: 200 kN, Mq: -9 kN·m}], expect: {crack-width: not-required}}
  - source: &sign unequal faces need Mq of the moment's sign
    given: &faces {concrete: C30, b: 400 mm, h: 500 mm, l0: 3 m, cover: 20 mm, stirrups: C10@100(2), bottom_bars: 4C20, top_bars: 2C20}
    cases: [*bent, *hogging]
    expect: {crack-width: not-checked}
  - {source: *sign, given: *faces, cases: [*bent, &sagging {Nq: 200 kN, Mq: 9 kN·m}, *hogging], expect: {crack-width: not-required}}
  - {source: *sign, given: *faces, cases: [{N: 300 kN, M: -150 kN·m}, *sagging], expect: {crack-width: not-checked}}
  - {source: *sign, given: *faces, cases: [{N: 300 kN, M: -150 kN·m}, *hogging], expect: {crack-width: not-required}}
  - {source: "In compression, 0.15 / 0.30", given: {<<: *faces, w_max: 0.15 mm}, cases: [{Nq: 100 kN, Mq: 60 kN·m}], expect: {crack-width: 0.5000}}
  - {source: "In tension, 0.12 / 0.30", given: {<<: *faces, w_max_t: 0.12 mm}, cases: [{Nq: -100 kN, Mq: 30 kN·m}], expect: {crack-width: 0.4000}}
  - source: &split Mq stretches the top whatever the design moment, and 2C20 reach fyk at 0.87 × 460 × 628 × 400 = 101 kN·m
    given: &cracked {<<: *faces, w_max: 0.15 mm}
    cases: [{N: 9 kN, M: 1 kN·m, Nq: 1 kN, Mq: -150 kN·m}]
    expect: {crack-width: out-of-scope}
  - {source: *split, given: *cracked, cases: [{N: 9 kN, M_top: 1 kN·m, M_bottom: 0 kN·m, Nq: 1 kN, Mq: -150 kN·m}], expect: {crack-width: out-of-scope}}
  - {source: *split, given: *cracked, cases: [{N: 9 kN, M_top: 0 kN·m, M_bottom: 1 kN·m, Nq: 1 kN, Mq: -150 kN·m}], expect: {crack-width: out-of-scope}}
  - source: A circle, 3141.6 / 196 350 = 1.6 % against 0.85 % and 5 %; 1400 / (14.3 × 196.35 × 0.75)
    given: &circle {concrete: C30, diameter: 500 mm, l0: 3 m, Hn: 2.7 m, cover: 20 mm, bars: 10C20, stirrups: C10@100(2), seismic_grade: 2}
    cases: [{N: 1400 kN, seismic: true}, {Nq: 900 kN}]
    expect: {minimum-steel: 0.5313, maximum-steel: 0.3200, axial-ratio: 0.6648, crack-width: not-required, eccentric-compression: not-required, warnings: 0}
  - {source: "By hand, 1.1 × 0.8", given: {<<: *circle, gamma_0: 1.1}, cases: [{N: 1400 kN, seismic: true}], expect: {gamma_plot: 0.8800}}
  - source: A circle takes none of the rectangle's checks; 500 / 1000
    given: {<<: *circle, symmetric: false, Nu_o: 1000 kN}
    cases: [*ends, {N: -9 kN}]
    expect: {eccentric-compression: 0.5000, minimum-steel: 0.5313}
  - {source: no ties, given: {b: 400 mm, h: 500 mm, corner_bars: 4C20}, expect: {rho_all: 0.6283 %, warnings: 1}}
  - {source: &mixed the bars of the other shape, given: {diameter: 500 mm, corner_bars: 4C20}, expect: {refused: diameter}}
  - {source: *mixed, given: {diameter: 500 mm, h_bars: 2C20}, expect: {refused: diameter}}
  - {source: *mixed, given: {diameter: 500 mm, top_bars: 2C20}, expect: {refused: diameter}}
  - {source: *mixed, given: {bars: 8C20}, expect: {refused: bars}}
  - {source: Mq has no design moment, given: *column, cases: [{N: 300 kN}, *sagging], expect: &undesigned {eccentric-compression: not-checked, tension: not-run}}
  - {source: Mq has no design moment, given: *column, cases: [{N: 300 kN}, {Nq: 0 kN, Mq: 9 kN·m}], expect: *undesigned}
  - {source: Mq has no design moment, given: *column, cases: [{Nt: 9 kN}, {Ntq: 9 kN, Mq: 9 kN·m}], expect: {eccentric-compression: not-run, tension: not-checked}}
  - {source: Mq has no design moment, given: *circle, cases: [{N: 300 kN}, *sagging], expect: *undesigned}
  - {source: Mq has no design moment, given: *circle, cases: [{Nt: 9 kN}, {Ntq: 9 kN, Mq: 9 kN·m}], expect: {tension: not-checked}}
  - {source: a round column is alike in every plane, given: *circle, cases: [{N: 300 kN, M_b: 20 kN·m}, *sagging], expect: {eccentric-compression: pass}}
  - {source: a round column is alike in every plane, given: *circle, cases: [{N: 300 kN, e0: 50 mm}, *hogging], expect: {eccentric-compression: pass}}
  - {source: a round column is alike in every plane, given: *circle, cases: [{Nt: 9 kN, M_b: 20 kN·m}, {Ntq: 9 kN, Mq: 9 kN·m}], expect: {tension: pass}}
  - {source: a round column is alike in every plane, given: *circle, cases: [{Nt: 9 kN, e0: 50 mm}, {Ntq: 9 kN, Mq: -9 kN·m}], expect: {tension: pass}}
