book: {zh: 结构计算书, en: Structural Calculation Book}
colon: {zh: "：", en: ": "}
comma: {zh: "，", en: ", "}
semicolon: {zh: "；", en: "; "}
page_of: {zh: '"第 " counter(page) " 页　共 " counter(pages) " 页"', en: '"Page " counter(page) " of " counter(pages)'}

project_name: {zh: 工程名称, en: Project}
number: {zh: 工程编号, en: Project number}
client: {zh: 建设单位, en: Client}
stage: {zh: 设计阶段, en: Stage}
volume: {zh: 分册, en: Volume}
revision: {zh: 版次, en: Revision}
date: {zh: 日期, en: Date}
software: {zh: 计算软件, en: Software}
fingerprint: {zh: 计算指纹, en: Fingerprint}
role: {zh: 职责, en: Role}
person: {zh: 姓名, en: Name}
signature: {zh: 签字, en: Signature}

history: {zh: 版次记录, en: Revision history}
description: {zh: 说明, en: Description}
contents: {zh: 目　录, en: Contents}

basis: {zh: 设计依据, en: Design basis}
standards: {zh: 标准和文献, en: Standards and sources}
research: {zh: 研究成果，非规范, en: "research, not code"}
conditions: {zh: 设计条件和材料, en: Conditions and materials}
conventions: {zh: 符号和约定, en: Conventions}
substitution:
  zh: 代入公式的数值以 N、mm 为单位，结果换算为所注单位。计算过程不作舍入，所印数值已舍入。
  en: Numbers enter formulas in N and mm, and results are converted to the unit shown. Only printed numbers are rounded.
ratio_meaning:
  zh: 比值为效应与抗力（或限值）之比，不大于 1 时满足要求。
  en: "A ratio is demand over capacity or limit, and passes up to 1. "
not_covered: {zh: 本计算书未包括的内容, en: What this book does not check}

summary: {zh: 验算结果汇总, en: Summary of results}
members_count: {zh: "共 {} 个构件", en: "Members: {}"}
count_of: {zh: "{1} {0} 个", en: "{1}: {0}"}
overall: {zh: 总体结论, en: Overall}
member: {zh: 构件, en: Member}
type: {zh: 类型, en: Type}
governing: {zh: 控制验算项, en: Governing check}
case: {zh: 工况, en: Case}
governing_case: {zh: 控制工况, en: Governing case}
demand: {zh: 效应, en: Demand}
capacity: {zh: 抗力或限值, en: Capacity or limit}
ratio: {zh: 比值, en: Ratio}
verdict: {zh: 结论, en: Verdict}
page: {zh: 页, en: Page}
omitted: {zh: 略去的验算, en: Omitted}
all_omitted: {zh: 全部设计验算；此构件为试件，仅作对比；下文称为“设计值”的强度取实测值或假定值。, en: "Every design check; this is a specimen, for comparison only. Strengths called design values below are measured or assumed."}
input_warnings: {zh: 输入提示, en: Warnings on the input}

inputs: {zh: 计算条件, en: Inputs}
section_drawing: {zh: 截面（mm）, en: Section (mm)}
default: {zh: 默认, en: default}
given: {zh: 给定, en: given}
default_mark: {zh: （默认）, en: " (default)"}
given_mark: {zh: " 给定", en: " given"}
constants: {zh: 材料参数和系数, en: Material values and factors}
detailing: {zh: 构造要求及其他, en: Detailing and other requirements}
results: {zh: 计算结果, en: Results}
other_results: {zh: 其他计算结果, en: Other results}
carried: {zh: 引用前文, en: From above}
see: {zh: "（{}）", en: " ({})"}
scope: {zh: 适用条件, en: Scope}
warning: {zh: 注意, en: Warning}
equation: {zh: "式 {}", en: "Eq. {}"}
table: {zh: "表 {}", en: "Table {}"}
clause: {zh: "{} 条", en: "Cl. {}"}
therefore: {zh: "  ⇒ ", en: "  ⇒ "}
figure: {zh: "图 {}", en: "Figure {}"}
take: {zh: "取 ", en: "take "}
root: {zh: "解得 ", en: "whose root is "}
result: {zh: 结果, en: the result}
empirical: {zh: 经验公式，, en: "Empirical, with "}
in_unit: {zh: "{} 以 {} 计", en: "{} in {}"}

appendix: {zh: 附录, en: Appendix}
rule_basis: {zh: 规则依据及其核对程度, en: "The rules, and how each was checked"}
rule: {zh: 规则, en: Rule}
source: {zh: 出处, en: Source}
checked: {zh: 核对程度, en: Checked}
checked_text: {zh: 已对文本, en: Text}
checked_secondary: {zh: 间接核对, en: Secondary}
checked_unconfirmed: {zh: 未经核实, en: Unconfirmed}
checked_legend:
  zh: 已对文本：与出处的转录文本比对过。间接核对：由公开算例、条文摘录或另一标准印证。未经核实：至少有一部分未能与任何资料比对。每条规则按其最弱的部分标注。
  en: >-
    Text: compared with a transcription of the source. Secondary: confirmed by a published example, a quoted clause or
    another standard. Unconfirmed: at least one part could not be compared with any source. A rule takes the tag of its weakest part.
responsibility:
  zh: 本软件未经认证，其规则未与正式出版的标准全文逐条比对。签署前应由工程师对照标准核实，签署人对计算结果负责。
  en: >-
    This software is not certified, and its rules have not been compared in full with the printed standards.
    The engineers who sign must verify them, and remain responsible for the results.

stop: {zh: "。", en: ". "}
tested: {zh: 试验范围, en: Tested range}
caution: {zh: 未经试验证实, en: Not confirmed by tests}
errata: {zh: 对原文的勘误, en: Errata applied}
erratum: {zh: 问题及处理, en: "The fault, and what is used instead"}
assumed: {zh: 假定, en: assumed}
load_points: {zh: 各工况内力, en: load cases}
specimen: {zh: 试件，仅作对比, en: "Specimen, for comparison only"}
validation: {zh: 试验值、文献值与计算值的对比, en: "Test, published and calculated values"}
validation_lead:
  zh: 标注“假定”的输入并非实测值。变异系数按样本标准差计算；图中位于对角线上方的点，其计算值低于参照值。
  en: >-
    Inputs marked as assumed were not measured. The coefficient of variation uses the sample standard deviation.
    A point above the diagonal has a prediction below its reference.
measured: {zh: 试验值, en: Test}
published: {zh: 文献值, en: Published}
calculated: {zh: 计算值, en: Calculated}
predicted: {zh: 计算值或文献值, en: Prediction}
mean: {zh: 平均值, en: Mean}
variation: {zh: 变异系数, en: CoV}
agreement: {zh: 与试验一致, en: As tested}
parity: {zh: 对比图, en: Parity plot}

list: {zh: "、", en: ", "}
section_setup: {zh: 截面分析的材料和尺寸, en: Section analysis}
law_parabola:
  zh: 抛物线–矩形，不计受拉：应力 = 强度×[1−(1−应变/峰值应变)ⁿ]，超过峰值应变后不变；未注明时 n = 2
  en: "Parabola, then constant, with no tension: stress = strength × [1 − (1 − strain/peak)ⁿ]; n is 2 unless stated"
law_block: {zh: 矩形应力图，不计受拉, en: "Rectangular stress block, with no tension"}
law_elastic: {zh: 线弹性，应力达到所注限值后屈服, en: "Linear elastic, yielding at any stress limit that is stated"}
section_strength: {zh: 强度, en: strength}
section_peak: {zh: 峰值应变, en: peak strain}
section_power: {zh: 指数, en: power}
section_stress: {zh: 应力, en: stress}
section_from: {zh: 起始应变, en: from the strain}
section_modulus: {zh: 弹性模量, en: modulus}
section_tension: {zh: 拉应力限值, en: tension limit}
section_compression: {zh: 压应力限值, en: compression limit}
section_hardening: {zh: 强化模量比, en: hardening ratio}
section_width: {zh: 宽度, en: width}
section_top: {zh: 上缘深度, en: top at}
section_bottom: {zh: 下缘深度, en: bottom at}
section_area: {zh: 面积, en: area}
section_depth: {zh: 深度, en: depth}
section_diameter: {zh: 直径, en: diameter}
section_centre: {zh: 圆心深度, en: centre at}
section_prestrain: {zh: 预拉应变, en: prestrain}
section_crushing: {zh: 极限压应变, en: crushing strain}
section_rupture: {zh: 极限拉应变, en: rupture strain}
section_about: {zh: 取矩轴深度, en: moments about the depth}
section_N: {zh: 轴力, en: axial force}
section_ray_N: {zh: 基准轴力, en: reference force}
section_ray_M: {zh: 基准弯矩, en: reference moment}
section_M: {zh: 弯矩, en: moment}
goal_N: {zh: 按平截面假定，轴力不变，弯矩增至极限, en: Plane sections; the moment grows to the limit at this axial force}
goal_ray: {zh: 按平截面假定，基准内力乘以 λ 达到极限, en: Plane sections; the reference forces times λ reach the limit}
goal_at: {zh: 按平截面假定，与所给内力平衡, en: "Plane sections, in balance with these forces"}
goal_N_max: {zh: 全截面均匀受压至极限, en: Uniform compression to the limit}
goal_N_min: {zh: 全截面均匀受拉至极限, en: Uniform tension to the limit}
until_yield: {zh: （以首次屈服为限）, en: ", or to first yield"}
governs_crushing: {zh: "{}达到极限压应变", en: "{}: crushing governs"}
governs_rupture: {zh: "{}达到极限拉应变", en: "{}: its tensile limit governs"}
governs_yield_tension: {zh: "{}受拉屈服", en: "{}: yields in tension"}
governs_yield_compression: {zh: "{}受压屈服", en: "{}: yields in compression"}
fully_plastic: {zh: 全截面塑性，应变不受限制，所列应变仅示意, en: "fully plastic with no limit strain, so the strains only show their pattern"}
as_before: {zh: 未列出的材料和尺寸同上一截面, en: laws and sizes not listed are those of the previous section}
neutral_axis: {zh: 中和轴, en: Axis at}
compressed: {zh: 受压区, en: ", compressed"}
stretched: {zh: 受拉区, en: ", in tension"}
part: {zh: 部分, en: Part}
column_size: {zh: 尺寸或面积, en: Size or area}
column_depth: {zh: 深度, en: Depth}
column_strain: {zh: 应变, en: Strain}
column_stress: {zh: 应力, en: Stress}
column_force: {zh: 合力, en: Force}
column_arm: {zh: 力臂, en: Arm}
column_moment: {zh: 力矩, en: Moment}
total: {zh: 合计, en: Total}
forces_legend:
  zh: 受压为正，深度自顶面量起，力臂在取矩轴以上为正。斜线前后为上、下缘的值；表中应变含预应变，图中不含。
  en: >-
    Compression is positive, depths run from the top, and arms are positive above the axis of moments.
    Pairs are top / bottom. The table's strains include prestrain; the diagram's do not.
see_members: {zh: 见各构件的计算条件。, en: See the inputs of each member.}
compared: {zh: 仅作对比, en: Compared}
paper_section: {zh: "§{}", en: "§{}"}

loads: {zh: "作用及其组合（{}）", en: "Actions and combinations ({})"}
unread: {zh: "{} 条文未与标准原文核对", en: "{} not verified against the standard's text"}
