id: gb50010.design-axial-force
title: {zh: 与正常使用轴力对应的设计轴力, en: Design axial force to match a service force}
source:
  clause: none
  checked: unconfirmed
  note: {zh: 内力是否齐全的检查，不是规范条文。, en: "A test that the forces are complete, and no clause of the code."}
# A member type gives these the id of its own check of strength, so that `checks` and `skip` treat them alike.
checks:
  compression:
    when: (known(Nq) and Nq > 0 or known(Nk) and Nk > 0) and not any_case(N > 0)
    not_checked:
      zh: 正常使用工况有轴向压力，但缺少轴向压力设计值
      en: a service case has an axial compression, but a design compression is missing
  tension:
    when: (known(Nq) and Nq < 0 or known(Nk) and Nk < 0) and not any_case(N < 0)
    not_checked:
      zh: 正常使用工况有轴向拉力，但缺少轴向拉力设计值
      en: a service case has an axial tension, but a design tension is missing
examples:
  - {source: the design force is a tension, given: {}, cases: [{Nq: 9 kN}, {N: -9 kN}], expect: &pushed {compression: not-checked, tension: not-run}}
  - {source: a zero is no design force, given: {}, cases: [{Nk: 9 kN, N: 0 kN}], expect: *pushed}
  - {source: the design force is a compression, given: {}, cases: [{Nq: -9 kN}, {N: 9 kN}], expect: &pulled {compression: not-run, tension: not-checked}}
  - {source: a zero is no design force, given: {}, cases: [{Nk: -9 kN, N: 0 kN}], expect: *pulled}
  - {source: each sense has one in another case, given: {}, cases: [{Nq: 9 kN, N: -9 kN}, {Nq: -9 kN, N: 9 kN}], expect: &none {compression: not-run, tension: not-run}}
  - {source: no axial force, given: {}, cases: [{Nq: 0 kN, Nk: 0 kN}], expect: *none}
