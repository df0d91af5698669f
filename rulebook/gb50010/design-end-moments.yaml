id: gb50010.design-end-moments
title: {zh: 设计弯矩所代表的受拉侧, en: Faces that the design moments cover}
source:
  clause: none
  checked: unconfirmed
  note: {zh: 对称配筋的柱和拉杆，任一方向的设计弯矩对两侧均适用。, en: "In a column or tie with like faces, a design moment of either sign covers both."}
uses: [{rule: gb50010.design-moment, without: [bottom_designed, top_designed]}]
names:
  like_faces: {zh: 两侧配筋相同, en: The two faces are alike, flag: true, role: minor}
  ever_sagging: {zh: 有正的弯矩设计值, en: Some design moment is positive, flag: true, role: minor}
  ever_hogging: {zh: 有负的弯矩设计值, en: Some design moment is negative, flag: true, role: minor}
steps:
  ever_sagging: any_case(M > 0) or any_case(M_top > 0) or any_case(M_bottom > 0) or any_case(given(e0) and e0 > 0)
  ever_hogging: any_case(M < 0) or any_case(M_top < 0) or any_case(M_bottom < 0)
  bottom_designed: ever_sagging or ever_hogging and like_faces
  top_designed: ever_hogging or ever_sagging and like_faces
examples:
  - {source: like faces, given: {like_faces: true}, cases: [{M: 9 kN·m}], expect: &both {bottom_designed: true, top_designed: true}}
  - {source: like faces, given: {like_faces: true}, cases: [{M: -9 kN·m}], expect: *both}
  - {source: unlike faces, given: &unlike {like_faces: false}, cases: [{M: 9 kN·m}], expect: {bottom_designed: true, top_designed: false}}
  - {source: unlike faces, given: *unlike, cases: [{M: -9 kN·m}], expect: {bottom_designed: false, top_designed: true}}
  - {source: double curvature, given: *unlike, cases: [{M_top: 9 kN·m, M_bottom: -9 kN·m}], expect: *both}
  - {source: double curvature, given: *unlike, cases: [{M_top: -9 kN·m, M_bottom: 9 kN·m}], expect: *both}
  - {source: an eccentricity stands for a positive moment, given: *unlike, cases: [{e0: 9 mm}], expect: {bottom_designed: true, top_designed: false}}
  - {source: the eccentricity is in another case, given: *unlike, cases: [{M: 0 kN·m}, {e0: 9 mm}], expect: {bottom_designed: true}}
  - source: no moment
    given: {like_faces: true}
    cases: [{M: 0 kN·m}, {M_top: 0 kN·m, M_bottom: 0 kN·m}, {e0: 0 mm}]
    expect: {bottom_designed: false, top_designed: false}
