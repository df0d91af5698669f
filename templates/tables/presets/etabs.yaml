# The tables "Element Forces - Beams", "- Columns" and "- Braces", as ETABS 22 exports them. The Chinese headers, and
# those of older versions, are from descriptions. A bar separates the headers that one column may have.
member: [Story | 楼层, Beam | Column | Brace | Label | 梁 | 柱 | 支撑 | 标签]
case: [Output Case | Load Case/Combo | 输出工况]
station: Station | 测站
step: Step Type | 步类型
substep: Step Number | 步编号
case_type: Case Type | 工况类型
combination_types: [Combination, 组合]
columns: {P: -N, V2: V, V3: V_b, T: T, M2: M_b, M3: M}
labels: [Unique Name, Element, Elem Station, Location, 唯一名, 唯一名称, 单元, 单元测站, 位置]
# Every table has a title. One that is not of member forces, and lacks the columns above, is passed over and named.
titles: ["TABLE:*", "表:*", "表格:*"]
force_titles:
  - "*Element Forces - Beams"
  - "*Element Forces - Columns"
  - "*Element Forces - Braces"
  - "TABLE:  Beam Forces"
  - "TABLE:  Column Forces"
  - "TABLE:  Brace Forces"
