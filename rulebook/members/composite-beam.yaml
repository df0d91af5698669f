id: composite-beam
title: {zh: 钢与混凝土组合梁, en: Steel-concrete composite beam}
source: {standard: gb50017, clause: "14", checked: text}
legend:
  zh: 组合梁不直接承受动力荷载，焊钉（栓钉）沿梁长均匀布置；弯矩以下部受拉为正，内力设计值未乘 γ0。压型钢板组合板的 hc 为板肋以上的厚度。
  en: Composite beams carry no direct dynamic load, and their studs are evenly spaced. A moment is positive when sagging; design forces are listed before γ0. Over a deck, hc is the depth above the ribs.
uses:
  - gb50017.composite-sagging
  - gb50017.composite-hogging
  - gb50017.longitudinal-shear
  - gb50017.composite-deflection
  - gb50017.composite-cracking
  - gb50017.composite-detailing
  - {rule: gb50010.design-moment, with: {sagging: flexure, hogging: flexure-hogging}}
names:
  deq: {zh: 纵筋等效直径, en: Equivalent diameter of the bars, unit: mm, range: 3 mm to 100 mm}
  b_drawn: {zh: 图中的翼板宽度, en: Width of slab drawn, unit: mm, role: minor}
steps:
  b_drawn: {cases: [{when: support == "cantilever", formula: be'}, {formula: be}]}
checks:
  dynamic-load:
    title: {zh: 适用范围, en: Scope}
    when: repeated_load
    out_of_scope: {zh: 第 14 章不适用于直接承受动力荷载的组合梁, en: chapter 14 does not cover beams under direct dynamic load}
order: [flexure, flexure-hogging, shear, studs, studs-hogging, longitudinal-shear, longitudinal-shear-studs, deflection, deflection-variable, crack-width,
        transverse-steel, transverse-spacing, stud-length, stud-diameter, stud-spacing, stud-head, stud-edge, stud-cover, slab-edge]
warn:
  - when: support == "simple" and loading != "uniform" and not given(m_span)
    zh: 剪跨按跨度之半计算；集中荷载不在跨中时请给出较短的剪跨 m_span。
    en: The shear span is taken as half the span; for a point load off midspan, give the shorter m_span.
not_covered:
  - {zh: 施工阶段钢梁的强度、整体稳定和挠度, en: "Strength, lateral buckling and deflection of the girder during construction"}
  - {zh: 负弯矩区的侧向和畸变屈曲、弯矩调幅的幅度和所需的 S1 级截面（10.1.5、10.2.2）, en: "Lateral and distortional buckling in hogging, and the limits and class S1 that redistribution needs (10.1.5, 10.2.2)"}
  - {zh: 较大集中荷载之间的连接件分配（14.3.4）, en: "Connectors between heavy point loads (14.3.4)"}
  - {zh: 横向钢筋的锚固；有板托或压型钢板时钉头至板底钢筋的距离；板托的伸出长度和 U 形钢筋（14.7.2、14.7.4、14.7.7）, en: "Anchorage of cross bars; the height of the studs' heads over them in a haunch or deck; a haunch's overhang and U bars (14.7.2, 14.7.4, 14.7.7)"}
  - {zh: 翼板的横向受弯、局部承压、腹板开洞、收缩和温度作用、舒适度、疲劳和耐火, en: "The slab's own span, bearing, web openings, shrinkage and temperature, vibration, fatigue and fire"}
drawing:
  - {rectangle: [-b_drawn / 2, h - hc, b_drawn / 2, h]}
  - {when: slab_form == "haunch", polygon: [-b_top / 2, ha, b_top / 2, ha, b0 / 2, ha + he, -b0 / 2, ha + he]}
  - {when: slab_form == "ribs-along", rectangle: [-b_rib / 2, ha, b_rib / 2, ha + he]}
  - {when: slab_form == "ribs-across", style: guide, rectangle: [-b_drawn / 2, ha, b_drawn / 2, ha + he]}
  - {style: steel, rectangle: [-b_bottom / 2, 0, b_bottom / 2, t_bottom]}
  - {style: steel, rectangle: [-b_top / 2, ha - t_top, b_top / 2, ha]}
  - {style: steel, rectangle: [-tw / 2, t_bottom, tw / 2, ha - t_top]}
  - {style: steel, rectangle: [-(b_studs + stud_d) / 2, ha, -(b_studs - stud_d) / 2, ha + stud_h]}
  - {style: steel, when: stud_rows > 1, rectangle: [(b_studs - stud_d) / 2, ha, (b_studs + stud_d) / 2, ha + stud_h]}
  - {style: bar, when: Ast > 0, line: [-be' / 2, h - ast, be' / 2, h - ast]}
  - {dimension: [-b_drawn / 2, h, b_drawn / 2, h], side: above}
  - {dimension: [-b_bottom / 2, 0, b_bottom / 2, 0], side: below}
  - {dimension: [-b_drawn / 2, h - hc, -b_drawn / 2, h], side: left}
  - {dimension: [-b_drawn / 2, 0, -b_drawn / 2, ha], side: left}
  - {when: given(top_bars), callout: [0.4 * be', h - ast], text: top_bars}
  - {when: given(steel_section), callout: [tw / 2, ha / 2], text: steel_section}
template: |
  - id: ZL1
    type: composite-beam
    steel_section: H400x200x8x13   # 或给出板件 or plates: ha, b_top, t_top, b_bottom, t_bottom, tw
    steel_grade: Q355
    l0: 9 m                  # 跨度 span; 连续梁另给 if continuous add support, span_position, l_next, top_bars
    beam_spacing: 3 m        # 梁间距; 边梁另给 for an edge beam add overhang
    hc: 120 mm               # 翼板厚度 slab; 板托或压型钢板另给 for a haunch or deck add slab_form, he, b_haunch or b_rib
    stud_d: 19 mm            # 焊钉直径 diameter of the studs
    stud_h: 90 mm            # 焊后高度 height
    stud_rows: 1             # 列数; 多列另给横向间距 lines; for several add stud_gauge
    stud_pitch: 150 mm       # 纵向间距 pitch
    cross_top: C10@150       # 板顶横向钢筋 top bars across the beam
    cross_bottom: C12@150    # 板底横向钢筋 bottom bars across the beam
    propped: false           # 施工时是否设临时支撑 propped during construction
    M1k: 100 kN·m            # 钢梁单独承受的弯矩 on the bare girder; 含在 part of Mk, Mq
    M_live: 120 kN·m         # 可变荷载的跨中弯矩标准值 midspan moment of the variable loads
    beam_role: main          # main 主梁, plastered 抹灰顶棚的次梁, secondary 其他梁
    camber: 15 mm            # 预先起拱 camber
    cases:                   # M 下部受拉为正 sagging positive; Mk 标准组合 characteristic; Mq 准永久组合 quasi-permanent
      - {name: 跨中, M: 380 kN·m, Mk: 275 kN·m, Mq: 215 kN·m}
      - {name: 支座, V: 170 kN}
examples:
  - source: "Plastic stresses summed over slices, 374 × 8 × 125 N in shear, and 5Ml²/48B against l/400"
    given: &beam {steel_section: H400x200x8x13, steel_grade: Q235, concrete: C30, hc: 120 mm, l0: 9 m, beam_spacing: 3 m, stud_d: 19 mm, stud_h: 90 mm, stud_rows: 1, stud_pitch: 150 mm, cross_top: C10@200, cross_bottom: C10@200, propped: true, M: 380 kN·m, V: 187 kN, Mk: 275 kN·m, Mq: 215 kN·m}
    expect: {flexure: 0.7204, shear: 0.5000, deflection: 0.7966, flexure-hogging: not-run, crack-width: not-required, b_drawn: 3000 mm, warnings: 0}
  - source: "Direct dynamic load"
    given: {<<: *beam, repeated_load: true}
    expect: {dynamic-load: out-of-scope}
  - {source: "A cantilever is drawn at its support, 200 + 2 × 3000/6", given: {<<: *beam, support: cantilever, le': 3 m, loading: point}, expect: {b_drawn: 1200 mm, warnings: 0}}
  - {source: A point load whose place is unknown, given: {<<: *beam, loading: point}, expect: {b_drawn: 3000 mm, warnings: 1}}
  - {source: A point load with its shear span, given: {<<: *beam, loading: point, m_span: 3 m}, expect: {b_drawn: 3000 mm, warnings: 0}}
