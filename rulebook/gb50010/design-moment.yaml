id: gb50010.design-moment
title: {zh: 与正常使用弯矩对应的设计弯矩, en: Design moment to match a service moment}
source:
  clause: none
  checked: unconfirmed
  note: {zh: 内力是否齐全的检查，不是规范条文。, en: "A test that the forces are complete, and no clause of the code."}
names:
  bottom_designed: {zh: 下部已按设计弯矩验算, en: A design moment covers the bottom, flag: true, role: minor}
  top_designed: {zh: 上部已按设计弯矩验算, en: A design moment covers the top, flag: true, role: minor}
steps:
  bottom_designed: any_case(M > 0)
  top_designed: any_case(M < 0)
# A member type gives these the id of its own check of strength, so that `checks` and `skip` treat them alike.
checks:
  sagging:
    when: (known(Mq) and Mq > 0 or known(Mk) and Mk > 0) and not bottom_designed
    not_checked:
      zh: 正常使用工况使下部受拉，但缺少正的弯矩设计值
      en: a service case puts the bottom in tension, but a positive design moment is missing
  hogging:
    when: (known(Mq) and Mq < 0 or known(Mk) and Mk < 0) and not top_designed
    not_checked:
      zh: 正常使用工况使上部受拉，但缺少负的弯矩设计值
      en: a service case puts the top in tension, but a negative design moment is missing
examples:
  - {source: only the top has a design moment, given: {}, cases: [{Mq: 9 kN·m}, {M: -9 kN·m}], expect: &bottom {sagging: not-checked, hogging: not-run}}
  - {source: a zero is no design moment, given: {}, cases: [{Mk: 9 kN·m, M: 0 kN·m}], expect: *bottom}
  - {source: only the bottom has a design moment, given: {}, cases: [{Mq: -9 kN·m}, {M: 9 kN·m}], expect: &top {sagging: not-run, hogging: not-checked}}
  - {source: a zero is no design moment, given: {}, cases: [{Mk: -9 kN·m, M: 0 kN·m}], expect: *top}
  - {source: each face has one in another case, given: {}, cases: [{Mq: 9 kN·m, M: -9 kN·m}, {Mq: -9 kN·m, M: 9 kN·m}], expect: &none {sagging: not-run, hogging: not-run}}
  - {source: no face is in tension, given: {}, cases: [{Mq: 0 kN·m, Mk: 0 kN·m}], expect: *none}
