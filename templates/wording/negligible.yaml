# The forces that a project's `negligible` drops.
negligible: {zh: 可忽略的内力, en: Negligible forces}
negligible_lead:
  zh: 本工程将不超过下列限值的次要内力取为 0，逐工况判别；超过限值的内力全部计入。这是本工程的设定，不是规范条文，各验算的比值不含这些内力的影响。
  en: "This project takes a minor force as 0 in each case where it is within the limit below, and counts it in full where it is not. That is the project's choice and no clause of a code, and no ratio allows for these forces. "
negligible_share: {zh: 限值占参考承载力的比例, en: The share of each reference capacity is}
negligible_may: {zh: 可忽略：, en: "May be dropped: "}
negligible_rule: {zh: 限值和参考承载力, en: Limits and reference capacities}
negligible_largest: {zh: 已忽略内力的最大值, en: The largest forces dropped}
negligible_none: {zh: 没有内力被忽略。, en: No force was dropped.}
negligible_force: {zh: 取为 0 的内力, en: Force taken as 0}
negligible_value: {zh: 绝对值最大者, en: Largest}
negligible_limit: {zh: 限值, en: Limit}
negligible_summary:
  zh: "{} 个构件的次要内力已取为 0，规则和最大值见设计依据中的“可忽略的内力”。"
  en: "Members with minor forces taken as 0: {}. The rule and the largest values are in the design basis."
negligible_taken: {zh: "{} 可忽略，取为 0", en: "{} is negligible, and taken as 0"}
