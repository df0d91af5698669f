# What the headers and cells of a table may say, besides the names and titles of the glossaries.
# Letter case, spaces, hyphens and underscores do not matter here.
keys:
  id: [id, member, member id, member name, mark, 构件编号, 构件号, 构件, 构件名称, 编号, 梁编号, 梁号, 柱编号, 柱号, 板编号]
  type: [type, member type, 构件类型, 类型]
  group: [group, 分组, 组, 归并组]
  note: [note, notes, remark, remarks, comment, comments, 备注, 说明]
  checks: [checks, 验算项]
  skip: [skip, 不验算]
  assumed: [assumed, 假定值]
  case: [case, case name, name, load case, combination, load combination, combo, 工况, 工况名称, 工况号, 荷载工况, 组合, 组合号, 荷载组合]
  station: [station, 测站, 位置]
  step: [step type, 步类型, 包络]
  serial: ["no", "no.", "#", 序号, 行号]
inputs:
  b: [width, 宽, 宽度, 截面宽, 截面宽度, 梁宽, 柱宽]
  h: [depth, height, 高, 高度, 截面高, 梁高, 板厚]
  section: [size, 截面, 截面尺寸, b×h, bxh, b*h]
  l0: [span, effective span, effective length, 跨度, 计算跨度, 计算长度]
  concrete: [concrete grade, 混凝土, 混凝土等级, 混凝土强度, 砼等级, 砼强度等级]
  cover: [保护层]
  bottom_bars: [下部钢筋, 下部筋, 底筋, 梁底筋]
  top_bars: [上部钢筋, 上部筋, 面筋, 顶筋, 梁顶筋]
  corner_bars: [角筋]
  b_bars: [b边中部筋, b边一侧中部筋]
  h_bars: [h边中部筋, h边一侧中部筋]
  stirrups: [links, ties]
  M: [moment, bending moment, 弯矩]
  V: [shear, shear force, 剪力]
  T: [torque, torsion, 扭矩]
  N: [axial, axial force, compression, 轴力, 轴压力, 压力]
  Nt: [tension, 拉力, 轴拉力]
  M_top: [柱顶弯矩, 上端弯矩]
  M_bottom: [柱底弯矩, 下端弯矩]
  Mk: [弯矩标准值]
  Nk: [轴力标准值]
  Mq: [准永久弯矩, 弯矩准永久值]
  Nq: [准永久轴力, 轴力准永久值]
  seismic: [地震, 抗震组合]
types:
  rc-beam: [混凝土梁, 框架梁, 次梁, 梁]
  rc-column: [混凝土柱, 框架柱, 柱]
  rc-slab: [混凝土板, 楼板, 板]

blanks: ["-", "--", "—", "——", "/"]
# A cell with no letter or digit, such as a quotation mark, is a ditto too.
dittos: [同上, 同前, ditto, do., same, sameasabove]
not_units: ["-", unit, units, text, unitless, 单位, 年, years, 级, 根]
# A row that starts so, and has nothing in its other cells, is a remark.
remarks: ["#", "note:", "notes:", "注:", "说明:", "备注:"]

# The part of a member's length at which a station lies.
stations: {I: "0", J: "1", bottom: "0", middle: "0.5", top: "1", 底: "0", 柱底: "0", 下端: "0", 柱中: "0.5", 顶: "1", 柱顶: "1", 上端: "1"}
steps: {max: [max, maximum, 最大, 最大值], min: [min, minimum, 最小, 最小值], unsigned: [all, abs, 全部], mode: [mode, 振型, 模态]}

# What each kind of combination makes of a design force. A kind with `forces` has no use for the others.
kinds:
  design: {title: {zh: 基本组合, en: Design}}
  seismic: {title: {zh: 地震组合, en: Seismic}, flag: seismic}
  characteristic: {title: {zh: 标准组合, en: Characteristic}, forces: {M: Mk, N: Nk}}
  quasi-permanent: {title: {zh: 准永久组合, en: Quasi-permanent}, forces: {M: Mq, N: Nq}}
# A moment at the first and the last station, for the types whose checks take end moments.
ends: {M: [M_bottom, M_top], M_b: [M_b_bottom, M_b_top]}
# Only the size of these matters, so an envelope needs only the larger of its two values.
unsigned: [V, V_b, T]
