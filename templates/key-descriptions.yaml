# What an editor shows for each key, by the dataclass that reads it. Inputs are described by the glossaries.
ProjectSpec:
  format: {zh: 文件格式的版本, en: Version of the file format}
  members: {zh: 构件列表，或构件表（XLSX、CSV）, en: "A list of members, or a schedule in XLSX or CSV"}
  forces: {zh: 内力表, en: Tables of load cases}
  project: {zh: 封面信息, en: What the cover states}
  language: {zh: 计算书和提示的语言, en: Language of the book and of messages}
  rulebooks: {zh: 本院规则的文件夹，后者优先, en: Folders of office rules; a later one is laid over an earlier one}
  reviews: {zh: 规则核对记录的文件, en: The file of rule reviews}
  require_reviews: {zh: 每条规则均须有核对记录, en: Whether every rule needs a review}
  basis: {zh: 规范版本和各构件共用的设计条件, en: "Editions, and conditions that all members share"}
  defaults: {zh: 各构件的默认输入, en: Inputs for every member that takes them}
  negligible: {zh: "次要内力不超过截面参考承载力的这一比例时取为 0，如 5 %", en: "Minor forces up to this share of the section's reference capacity are taken as 0, as 5 %"}
  assumed: {zh: 未经实测的输入项, en: The inputs that were not measured}
  translations: {zh: 本工程用语的另一种语言, en: The project's own words in the other language}
  book: {zh: 计算书的详略、分册和版式, en: "Detail, volumes and look of the book"}
  design: {zh: 自动配筋的可选值, en: The lists that design chooses from}
Cover:
  name: {zh: 工程名称, en: Project name}
  number: {zh: 工程编号, en: Project number}
  revision: {zh: 版次, en: Revision}
  date: {zh: 日期, en: Date}
  note: {zh: 本版说明, en: Note on this revision}
  institute: {zh: 设计单位, en: Design institute}
  client: {zh: 建设单位, en: Client}
  stage: {zh: 设计阶段, en: Design stage}
  volume: {zh: 册名, en: Title of the volume}
  roles: {zh: 签署岗位, en: The roles that sign}
  history: {zh: 以往版次, en: Earlier revisions}
  fields: {zh: 封面的其他栏目, en: "Further rows of the cover, by label"}
BookSettings:
  detail: {zh: 详略程度, en: How much is worked in full}
  volume_size: {zh: 每册的构件数, en: Members to a volume}
  paper: {zh: 纸张, en: Paper}
  logo: {zh: 标志图片, en: The file of the logo}
  fonts: {zh: 字体文件, en: Font files}
  stylesheet: {zh: 附加的样式表, en: A further style sheet}
  templates: {zh: 本院模板的文件夹, en: The folder of the office's templates}
member:
  id: {zh: 构件编号，不得重复, en: A unique id}
  type: {zh: 构件类型, en: Member type}
  note: {zh: 备注, en: Free text}
  group: {zh: 归并组，只详列最不利的构件, en: "Members of one group share a chapter, which works the worst"}
  cases: {zh: 工况及其内力, en: Load cases with their forces}
  actions: {zh: 作用的标准值，由程序组合, en: Characteristic actions to be combined}
  checks: {zh: 只做这些验算, en: Run only these checks}
  skip: {zh: 略去的验算及其理由, en: "Checks to leave out, each with its reason"}
  measured: {zh: 实测值, en: Measured values}
  published: {zh: 文献的计算值, en: Published values}
  assumed: {zh: 未经实测的输入项, en: The inputs that were not measured}
case:
  name: {zh: 工况名称, en: Name of the case}
action:
  name: {zh: 作用名称, en: Name of the action}
  group: {zh: 同组的作用不同时出现, en: Actions of one group never act together}
ScheduleSpec:
  type: {zh: 未写类型的行所用的构件类型, en: For the rows that give no type}
  ignore: {zh: 不读取的列, en: Columns to leave out}
ForcesSpec:
  preset: {zh: 导出此表的分析程序, en: The program that exported the table}
  member: {zh: 构件编号所在的列, en: The column of the member's id}
  case: {zh: 组合名称所在的列, en: The column of the combination's name}
  station: {zh: 截面位置所在的列, en: The column of the place along the member}
  step: {zh: Max、Min 所在的列, en: The column of Max and Min}
  combinations: {zh: 各类组合的名称或通配式, en: Names or patterns for each kind of combination}
  ignore: {zh: 不读取的列, en: Columns to leave out}
  negligible: {zh: 不超过此值时按零计, en: "Values to take as zero, up to a size"}
  ids: {zh: 各构件由表中哪些单元组成, en: The table's members that make up one of the project's}
  other_members: {zh: 如何处理本工程没有的构件, en: What becomes of members that the project lacks}
  envelopes: {zh: 包络值如何搭配, en: How the values of an envelope are paired}
  fill_down: {zh: 空格表示同上的列, en: Columns in which an empty cell means the same as above}
TableSpec:
  file: {zh: 表格文件，相对于工程文件, en: "The table, relative to the project file"}
  sheets: {zh: 工作表的名称或通配式, en: Names or patterns of sheets}
  columns: {zh: 表头对应的名称, en: Headers to names}
  units: {zh: 未注明单位的列的单位, en: For columns that state no unit}
  decimal: {zh: 小数点的写法, en: The decimal mark}

RuleSpec:
  id: {zh: 标准.名称；不含点的是构件类型, en: standard.name; an id with no dot is a member type}
  title: {zh: 标题, en: The heading}
  legend: {zh: 计算书中说明的约定, en: A convention that the book states}
  names: {zh: 本规则自己的名称, en: Names of this rule alone}
  uses: {zh: 引用的规则, en: The rules that it uses}
  refuse: {zh: 不可能的输入, en: Impossible input}
  editions: {zh: 各版本的改动, en: What each edition changes}
  examples: {zh: 算例, en: Worked examples that test it}
  results: {zh: 验算之外报告的值, en: Names to report outside any check}
  order: {zh: 验算项的顺序, en: "Check ids, in the order of the book"}
  negligible: {zh: 判别可忽略内力的规则, en: The rule that says which forces are negligible}
  not_covered: {zh: 仍须另行验算的内容, en: What the engineer must still check}
  template: {zh: calcbook new 给出的构件, en: The members that calcbook new prints}
  drawing: {zh: 截面图, en: The shapes of the section}
  candidates: {zh: 自动配筋的候选方案, en: What design may choose}
AmendmentSpec:
  source: {zh: 出处及核对程度, en: "The clause, and how the rule was checked"}
  steps: {zh: 各计算值的算法, en: How each value is worked out}
  checks: {zh: 验算项, en: Requirements that can fail}
  scope: {zh: 适用范围, en: Where the rule may judge}
  warn: {zh: 不改变结论的提示, en: Warnings that leave the verdict as it is}
OverrideSpec:
  overrides: {zh: 要修改的规则或构件类型, en: The rule or member type to change}
  reason: {zh: 修改的理由，列入计算书, en: Why; the book prints it}
  steps: {zh: 替换或增加的计算值, en: Steps to replace or add}
  checks: {zh: 替换或增加的验算项, en: Checks to replace or add}
SourceSpec:
  checked: {zh: text 对照原文，secondary 经旁证，unconfirmed 未确认, en: "Against the text, by a secondary source, or not at all"}
  clause: {zh: 条文号，请加引号, en: "The clause's number, in quotes"}
  standard: {zh: id 未指明时所属的标准, en: "The standard, where the id does not name it"}
BranchingSpec:
  when: {zh: 条件, en: A condition}
  out_of_scope: {zh: 超出适用范围的原因, en: Why this case cannot be judged}
  not_checked: {zh: 未验算的原因, en: Why this case is not checked}
  clause: {zh: 条文号, en: The clause's number}
  eq: {zh: 公式号, en: The equation's number}
StepSpec:
  formula: {zh: 公式, en: A formula}
  label: {zh: 该名称的一个选项, en: One of the name's choices}
  cases: {zh: 分情况，取第一个成立的, en: Branches; the first that holds is taken}
  table: {zh: 查表, en: A look-up}
  section: {zh: 按平截面假定求截面状态, en: "The state of a cross-section, by strain compatibility"}
  solve: {zh: 要解的方程, en: An equation to solve for this name}
  between: {zh: 根所在的区间, en: The bracket of the root}
  assumes: {zh: 经验公式中各量的单位, en: The units that an empirical formula assumes}
  gives: {zh: 经验公式结果的单位, en: The unit that an empirical formula gives}
  at_least: {zh: 小于此值时取此值, en: A lower bound that changes the value}
  at_most: {zh: 大于此值时取此值, en: An upper bound that changes the value}
CheckCaseSpec:
  require: {zh: 应满足的不等式, en: One comparison; the smaller side is the demand}
  cases: {zh: 分情况，取第一个成立的, en: Branches; the first that holds is taken}
  not_required: {zh: 无需验算的原因, en: Why this case is exempt}
  fail: {zh: 不满足的原因, en: Why this case fails}
CheckSpec:
  forces: {zh: 本验算承担的内力, en: The forces that this check takes up}
  show: {zh: 计算书中先列出的值, en: Names to work out first in the book}
  detailing: {zh: 是否为构造要求, en: Whether it is a detailing rule}
UseSpec:
  with: {zh: 改名，由旧到新, en: "Renames names and checks, old to new"}
  without: {zh: 去掉的计算值和验算项, en: Steps and checks to drop}
  when: {zh: 其验算项仅在此条件下进行, en: Its checks run only where this holds}
  suffix: {zh: 受改名影响的计算值的后缀, en: Added to each step that depends on a renamed name}
ExampleSpec:
  source: {zh: 期望值的出处或推导, en: "Where the expected values were published, or how they were derived"}
  given: {zh: 输入, en: Inputs as in a project file}
  expect: {zh: 期望的值、比值或结论, en: "Expected values, ratios or verdicts"}
  tolerance: {zh: 相对容差, en: Relative tolerance}
TermSpec:
  symbol: {zh: 符号，如 A_s', en: "The symbol, such as A_s'"}
  unit: {zh: 显示单位，决定量纲, en: "The display unit, which fixes the dimension"}
  range: {zh: 有效范围, en: "positive, non-negative, or A to B"}
  usual: {zh: 常见范围，超出时提示, en: An input outside this range draws a warning}
  one_of: {zh: 只能取这些数, en: The only numbers that it may take}
  default: {zh: 默认值, en: Taken when nothing is given}
  choices: {zh: 选项, en: "Its labels, or another name whose choices it shares"}
  flag: {zh: 是否为是非值, en: Whether it is true or false}
StandardSpec:
  id: {zh: 其规则 id 的前缀, en: The prefix of its rules' ids}
  editions: {zh: 各版本，由旧到新, en: From the oldest to the newest}
  builds_on: {zh: 沿用这些标准的名称表, en: Standards whose glossaries its rules also see}
  research: {zh: 是否为论文, en: Whether it is a paper}
  noise: {zh: 不大于这些数值的内力是舍入误差，取零, en: Forces up to these sizes are rounding and are read as zero}
