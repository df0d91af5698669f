id: pc-tie
title: {zh: 预应力混凝土轴心受拉构件, en: Prestressed concrete tie}
source: {standard: gb50010, clause: none, checked: unconfirmed}
legend:
  zh: As、As' 分别为下部和上部的普通钢筋，预应力筋合力位于截面中心；N 以受压为正，Nt 为拉力；表中内力设计值未乘 γ0。
  en: As and As' are the bottom and top bars, and the tendons are centred. N is positive in compression and Nt is a tension. Design forces are listed before γ0.
uses:
  - gb50010.rebar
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
  - gb50010.prestressed-tie
  - {rule: gb50010.design-axial-force, with: {compression: tension}}
names:
  As: {zh: 下部纵筋面积, en: Area of the bottom bars, unit: mm², range: non-negative}
  As': {zh: 上部纵筋面积, en: Area of the top bars, unit: mm², range: non-negative}
  as: {zh: 下部纵筋合力点至底边距离, en: Bottom face to the bottom bars, unit: mm, range: positive}
  as': {zh: 上部纵筋合力点至顶边距离, en: Top face to the top bars, unit: mm, range: positive}
  sigma_pc: {zh: 混凝土有效预压应力, en: Effective precompression, unit: MPa}
steps:
  tension_flange: "false"
  compression_flange: "false"
  As: As_bottom
  As': As_top
  as: as_bottom
  as': as_top
  deq: max(deq_bottom, deq_top)
  grade:
    cases:
      - when: known(bar_grade_bottom) and known(bar_grade_top) and bar_grade_bottom != bar_grade_top
        out_of_scope: {zh: 上下纵筋的牌号不同, en: the top and bottom bars differ in grade}
      - {formula: bar_grade_bottom}
refuse:
  - {when: 2 * cover >= b or 2 * cover >= h, at: cover, zh: 保护层占满了截面, en: the cover fills the section}
  - {when: As + As' + Ap >= b * h, at: b, zh: 钢筋和预应力筋的面积之和超过截面面积, en: the bars and tendons are larger than the section}
  - when: n_duct > floor((b - 2 * cover) / d_duct) * floor((h - 2 * cover) / d_duct)
    at: d_duct
    zh: 保护层以内放不下这些孔道
    en: the ducts do not fit inside the cover
  - {when: given(tension_flange) or given(compression_flange), at: b, zh: 本构件限于矩形截面, en: this member is a rectangle}
results: [sigma_lI, sigma_lII, sigma_l, sigma_pe, sigma_pc, Np0]
order: [tension, jacking-stress, transfer-strength, transfer-stress, precompression, crack-grade, edge-stress, crack-width, sustained-stress, concrete-grade, bar-spacing, cover]
not_covered:
  - {zh: 锚固区局部受压和间接钢筋（6.6、10.3.8），先张法的传递长度和锚固长度, en: "Bearing and bursting steel at the anchors (6.6, 10.3.8); transfer and anchorage lengths of pretensioned tendons"}
  - {zh: 孔道和预应力筋的净距、保护层，最小配筋率和普通钢筋的锚固, en: "Spacing and cover of ducts and tendons, least steel, and anchorage of the bars"}
  - {zh: 分批张拉损失（10.2.6）、锚口摩擦和预应力次内力, en: "Losses by staged stressing (10.2.6) and at the anchor mouth; secondary actions"}
  - {zh: 表 3.4.5 注中屋架、托架的裂缝控制等级（应直接给出）, en: "The grade of crack control for trusses in the notes of table 3.4.5 (to be given directly)"}
  - {zh: 自重弯矩、张拉时的稳定、运输和吊装、抗震、疲劳和耐火, en: "Bending by self-weight, buckling while stressed, handling, earthquake, fatigue and fire"}
plots:
  - title: {zh: 预应力筋应力沿长度的分布, en: Tendon stress along the length}
    sweep: xp
    between: [0 mm, lp]
    x: xp
    y: [sigma_pj, sigma_pI, sigma_pe]
    when: known(lp) and not given(sigma_l)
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
  - when: tensioning == "post"
    style: void
    dots: [b / (2 * n_duct) * (1 - n_duct) * 0.85, ap, b / (2 * n_duct) * (n_duct - 1) * 0.85, ap]
    count: n_duct
    diameter: d_duct
  - when: tensioning == "post"
    dots: [b / (2 * n_duct) * (1 - n_duct) * 0.85, ap, b / (2 * n_duct) * (n_duct - 1) * 0.85, ap]
    count: n_duct
    diameter: sqrt(4 * Ap / (pi * n_duct))
  - {when: tensioning == "pre", dots: [-0.3 * b * (1 - 1 / n_p), ap, 0.3 * b * (1 - 1 / n_p), ap], count: n_p, diameter: d_p}
  - {dimension: [-b / 2, 0, b / 2, 0], side: below}
  - {dimension: [-b / 2, 0, -b / 2, h], side: left}
  - {callout: [b / 2 - cover - dsv - d_max_top / 2, h - smallest(yi_top)], text: top_bars}
  - {callout: [b / 2 - cover - dsv / 2, 0.68 * h], text: stirrups}
  - {when: tensioning == "post", callout: [b / (2 * n_duct) * (n_duct - 1) * 0.85, ap], text: Ap}
  - {when: tensioning == "pre", callout: [0.3 * b * (1 - 1 / n_p), ap], text: Ap}
  - {callout: [b / 2 - cover - dsv - d_max_bottom / 2, smallest(yi_bottom)], text: bottom_bars}
template: |
  - id: YLG1
    type: pc-tie
    b: 280 mm                # 截面宽度 width
    h: 200 mm                # 截面高度 depth
    concrete: C50
    bottom_bars: 2C14        # 普通钢筋，上下对称 bars, alike at top and bottom
    top_bars: 2C14
    stirrups: A6@200(2)
    tensioning: post         # post 后张法; pre 先张法（另给养护温差 also give delta_t，不需孔道 no ducts）
    tendon: strand           # strand 钢绞线, wire 消除应力钢丝, medium-wire 中强度钢丝, threaded-bar 螺纹钢筋
    fptk: 1860 MPa           # 极限强度标准值 characteristic strength
    n_p: 6                   # 总根数 number of strands in all
    d_p: 15.2 mm             # 公称直径 nominal diameter
    sigma_con: 1302 MPa      # 张拉控制应力 jacking stress
    fcu': 50 MPa             # 张拉时的立方体抗压强度 cube strength at stressing
    lp: 24 m                 # 预应力筋全长或台座长度 length of the tendon or the bed
    both_ends: false         # 两端张拉 stressed from both ends
    anchor: seated-wedge     # seated-wedge 有顶压夹片, wedge 无顶压夹片, nut 支承式; 或 or anchor_set
    duct: metal              # metal 金属波纹管, plastic 塑料波纹管, pipe 钢管, core 抽芯成型; 或 or kappa
    n_duct: 2                # 孔道数 number of ducts
    d_duct: 55 mm            # 孔道直径 diameter of a duct
    crack_grade: 2           # 裂缝控制等级，不给时按环境类别 grade of crack control; by default from the environment
    cases:                   # Nt 拉力 tension
      - {name: 基本组合, Nt: 1150 kN}
      - {name: 标准组合, Ntk: 850 kN}   # 二 a 类环境的三级构件另给 for grade 3 in environment 2a also give Ntq
examples:
  - source: A separate script
    given: &tie {b: 280 mm, h: 200 mm, concrete: C50, cover: 20 mm, bottom_bars: 2C14, top_bars: 2C14, stirrups: A6@200(2),
                 tensioning: post, fptk: 1860 MPa, n_p: 6, d_p: 15.2 mm, sigma_con: 1302 MPa, fcu': 50 MPa, lp: 24 m,
                 anchor: seated-wedge, duct: metal, n_duct: 2, d_duct: 55 mm}
    cases: [{Nt: 1150 kN, Ntk: 1100 kN}]
    expect: {tension: 0.8644, sigma_l: 259.05 MPa, w_max: 0.1665 mm}
  - source: A published exercise, an 18 m post-tensioned tie. It prints σlI = 84.4 by the linear form of friction; the exponential form gives 54.17 + 29.78
    given: {<<: *tie, fptk: 1720 MPa, sigma_con: 1118 MPa, lp: 18 m}
    expect: {sigma_l1: 54.17 MPa, sigma_lI: 83.95 MPa, sigma_l4: 20.96 MPa}
  - {source: no check takes up a moment, given: *tie, cases: [{Nt: 900 kN, M: 10 kN·m}], expect: {forces: out-of-scope}}
  - {source: two grades of bar, given: {<<: *tie, top_bars: 2A14}, cases: [{Nt: 900 kN}], expect: {tension: out-of-scope}}
  - {source: a duct in the cover, given: {<<: *tie, n_duct: 1, d_duct: 170 mm}, expect: {refused: d_duct}}
  - {source: a flange, given: {<<: *tie, tension_flange: true}, expect: {refused: b}}
  - {source: "240 × 160 inside the cover holds 3 × 2 ducts of 80", given: {<<: *tie, n_duct: 6, d_duct: 80 mm}, expect: {deq: 14.00 mm}}
  - {source: "but not 7", given: {<<: *tie, n_p: 7, n_duct: 7, d_duct: 65 mm}, expect: {refused: d_duct}}
  - {source: "239 holds only 2 across", given: {<<: *tie, b: 279 mm, n_duct: 5, d_duct: 80 mm}, expect: {refused: d_duct}}
  - {source: "159 holds only 1 down", given: {<<: *tie, h: 199 mm, n_duct: 4, d_duct: 80 mm}, expect: {refused: d_duct}}
  - {source: "the larger bars set the crack width", given: {cover: 20 mm, bottom_bars: 2C20, top_bars: 8C10}, expect: {deq: 20.00 mm}}
  - {source: "an area has no grade of its own; 360 MPa", given: {bottom_bars: 2C20, top_bars: 628 mm²}, expect: {fy: 360.0 MPa}}
  - {source: "all cover", given: {b: 100 mm, h: 300 mm, cover: 50 mm}, expect: {refused: cover}}
  - {source: "all cover", given: {b: 300 mm, h: 100 mm, cover: 50 mm}, expect: {refused: cover}}
  - {source: "all steel", given: {b: 100 mm, h: 100 mm, As: 3000 mm², As': 3000 mm², Ap: 4000 mm²}, expect: {refused: b}}
