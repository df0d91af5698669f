# The table of beam forces of midas Gen and Civil. The English headers are those of one exported table, in which
# tension is positive; the Chinese ones are from descriptions.
member: [Elem | 单元]
case: [Load | 荷载]
station: Part | 位置
stages: [Stage | 阶段 | 施工阶段, Step | 步骤]
# "View by Max Value Item" adds this column. Each row then holds one force's extreme, and the others that act with it.
extreme: Component | 成分
columns:
  Axial | 轴向: -N
  Shear-y | 剪力-y: V_b
  Shear-z | 剪力-z: V
  Torsion | 扭矩: T
  Moment-y | 弯矩-y: M
  Moment-z | 弯矩-z: M_b
