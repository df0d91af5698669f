# How the project's tables were read.
table_mappings: {zh: 表格数据的读取, en: How the tables were read}
table_forces: {zh: "内力表 {}", en: "Forces from {}"}
table_schedule: {zh: "构件表 {}", en: "Members from {}"}
table_sheet: {zh: "工作表“{}”", en: "sheet “{}”"}
table_rows: {zh: "共 {} 行", en: "rows: {}"}
table_preset: {zh: "按预设 {} 读取", en: "read with the preset {}"}
table_titles: {zh: "第 {} 行为标题", en: "titles in row {}"}
table_remarks: {zh: "第 {} 行为注释", en: "remarks in row {}"}
table_unread_columns: {zh: 未读取的列, en: Columns not read}
table_column: {zh: 表中的列, en: Column}
table_unit: {zh: 单位, en: Unit}
table_taken_as: {zh: 取为, en: Taken as}
table_sign: {zh: 正负号, en: Sign}
table_reversed: {zh: 反号, en: Reversed}
table_same_sign: {zh: 不变, en: As given}
table_and: {zh: 、, en: ", "}
table_in_all: {zh: "{} 等，共 {} 个", en: "{} and others, {} in all"}
table_member: {zh: 构件编号, en: Member id}
table_ids: {zh: 构件对应, en: Members joined}
table_combinations: {zh: 组合分类, en: Combinations}
table_ignored: {zh: 不采用, en: Not used}
table_service: {zh: 正常使用组合, en: Service forces}
table_unneeded: {zh: "{} 不参与验算", en: "no check uses {}"}
table_ends: {zh: 柱端弯矩, en: End moments}
table_ends_taken:
  zh: 柱取首、末位置的弯矩为下端、上端弯矩，与各位置的轴力、剪力组合。某位置的弯矩大于两端时，两端均按该弯矩计。
  en: A column's moments at its first and last station are its end moments, taken with the axial force and shear of each station. A moment between them that exceeds both is taken at both ends.
table_envelopes: {zh: 包络, en: Envelopes}
table_corners:
  zh: 包络的最大、最小值不同时出现，故取轴力和各弯矩最大、最小值的全部搭配，剪力和扭矩取绝对值较大者。
  en: The bounds of an envelope do not act together, so every pairing of the greatest and least axial force and moments is checked, with the larger shear and torque.
table_together:
  zh: 按工程文件的声明，Max 行或 Min 行中的各内力视为同时作用。
  en: The project states that the forces in a Max or Min row act together.
table_concurrent:
  zh: 每行为某一内力的最大或最小值及与之同时出现的其他内力，逐行验算；柱的两端均按该行的弯矩计。
  en: Each row holds the greatest or least value of one force, with the others that act beside it, and is checked as it stands. A column takes the row's moment at both ends.
table_stages: {zh: 施工阶段, en: Stages}
table_by_stage: {zh: "按 {} 分别作为工况", en: "A case for each {}"}
table_unread_sheets: {zh: 未读取的工作表, en: Sheets not read}
table_left_out: {zh: 未验算的列, en: Columns not checked}
table_of_type: {zh: "{1}的 {0}", en: "{0} ({1})"}
table_largest: {zh: "{}：绝对值最大者为 {}（{}）", en: "{}: the largest is {}, in {}"}
table_negligible: {zh: "{}：绝对值不大于 {} 时按 0 计", en: "{}: taken as 0 up to {}"}
table_other_members: {zh: 未验算的构件, en: Members not checked}
