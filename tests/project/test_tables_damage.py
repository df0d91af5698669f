"""A table that holds a failing force may be refused or fail, but no damage to it gives a pass."""

import random

import pytest

import calcbook
from support.damaged_tables import DAMAGES, sound_job


def outcome(job, folder):
    try:
        return calcbook.load(job.save(folder)).check().verdict
    except calcbook.InputError:
        return "refused"


def test_the_one_force_decides_a_sound_table(tmp_path):
    for seed in range(12):
        job = sound_job(random.Random(seed), is_workbook=seed % 2)
        assert outcome(job, tmp_path) == "fail", seed
        job.row[job.column] = 50
        assert outcome(job, tmp_path) == "pass", seed


@pytest.mark.parametrize("damage", DAMAGES)
def test_damage_never_gives_a_pass(tmp_path, damage):
    for seed in range(12):
        job = sound_job(random.Random(f"{damage.__name__} {seed}"), is_workbook=seed % 3 == 0)
        damage(job)
        assert outcome(job, tmp_path) != "pass", (seed, job.text())
