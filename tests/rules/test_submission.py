import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from bridgecheck_rules.documents import MAX_BYTES
from bridgecheck_rules.errors import InputError
from bridgecheck_rules.model.consistency import disagreements
from bridgecheck_rules.submission import Submission, read_submission
from bridgecheck_rules.submission.fields import FIELDS
from tests.support.examples import EXAMPLES
from tests.support.schema import assert_fits_the_schema

TEXT = "id: 007\nname: Rivière\nbridge: {spans: [1e1], skew: 30°}\nloading: {wheel_split: 60:40}\n"


def problems(source):
    with pytest.raises(InputError) as caught:
        read_submission(source)
    return {problem.path: problem.message for problem in caught.value.problems}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_any_usual_encoding_reads_alike_under_yaml_1_2(encoding, newline):
    submission = read_submission(TEXT.replace("\n", newline).encode(encoding))
    assert (submission.id, submission.name) == ("007", "Rivière")
    assert (submission.bridge.spans, submission.bridge.skew) == ((10.0,), 30)
    assert submission.loading.wheel_split == "60:40"


@pytest.mark.parametrize(
    "name", ["Мост".encode("cp1251"), "大桥".encode("gbk"), "Rivière".encode() + b"\xe9"]
)
def test_an_encoding_that_can_only_be_guessed_is_refused(name):
    assert "Save the file as UTF-8" in problems(b"id: a\nname: " + name)["line 2"]


def test_keys_and_choices_read_in_any_case():
    bridge = read_submission(
        {"Bridge": {"TYPE": "Slab-on-girder", "Highway Class": "b", "regular": "Yes"}}
    ).bridge
    assert (bridge.type, bridge.highway_class, bridge.regular) == ("slab_on_girder", "B", True)


def test_every_problem_comes_at_once_with_its_path_and_mend():
    found = problems(b"""
        bridge:
          spans: [10 m, 0 m]
          skwe: 3
          width: 5 kN
          thickness: 200 mm
          roadway_width: .nan
          deck: {thickness: 225}
          girders: {count: 4, count: 5, shape: boxx}
        loading: {axles: [100, 100], axle_gaps: [1, 2]}
    """)
    expected = {
        "bridge.spans[1]": "impossible",
        "bridge.skwe": "Did you mean 'skew'?",
        "bridge.width": "does not convert to m",
        "bridge.thickness": "Did you mean bridge.deck.thickness?",
        "bridge.roadway_width": "not a number",
        "bridge.deck.thickness": "Did you mean '225 mm'?",
        "bridge.girders.count": "given twice",
        "bridge.girders.shape": "Did you mean 'box'?",
        "loading": "2 axles need 1 axle_gaps",
    }
    assert found.keys() == expected.keys()
    assert [path for path, words in expected.items() if words not in found[path]] == []


def test_a_slab_of_no_thickness_is_an_input_error():
    assert "impossible" in problems({"bridge": {"deck": {"thickness": 0}}})["bridge.deck.thickness"]


@pytest.mark.parametrize("text", [b'{"bridge": {"skew": 1, "skew": 2}}', b"bridge: {skew: 1, Skew: 2}"])
def test_a_repeated_key_is_refused(text):
    assert "given twice" in " ".join(problems(text).values())


def alias_bomb():
    lines = ["a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1]"]
    return "\n".join(lines + [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)])


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("#" * (MAX_BYTES + 1), "larger than the limit"),
        ("a: " + "[" * 100_000, "nested deeper"),
        ('{"a":' * 100_000, "nested deeper"),
        (alias_bomb(), "counting each alias"),
        ("a: &a 1\nb: [" + "*a, " * 300 + "]", "aliases"),
        ("a: &a [*a]", "no anchor"),
        ("id: !!python/name:os.getcwd", "tags are not read"),
        ("id: a\n---\nid: b", "more than one"),
        ("bridge:\n\tskew: 3", "not valid YAML"),
        ('{"id": "a" "b"}', "not valid JSON"),
        ("", "empty"),
        ("- 1", "is a mapping"),
        ('name: "a\\x1b[2J"', "control character"),
    ],
    ids=lambda value: value[:16],
)
def test_a_file_past_a_limit_or_malformed_is_refused(text, says):
    assert says in " ".join(problems(text.encode()).values())


@pytest.mark.parametrize(
    ("bridge", "says"),
    [
        ({"width": 10, "girders": {"count": 4, "spacing": 2.5, "overhang": 0.5}}, "make a deck of 8.5 m"),
        ({"width": 6, "girders": {"count": 4, "spacing": 2.5}}, "do not fit"),
        ({"width": 8, "roadway_width": 9}, "more than bridge.width"),
        ({"spans": [20], "continuous": True}, "one span"),
    ],
)
def test_dimensions_that_disagree_give_a_warning(bridge, says):
    (warning,) = disagreements(read_submission({"bridge": bridge}).bridge)
    assert says in warning


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_the_examples_fit_the_published_schema(path):
    assert_fits_the_schema(yaml.safe_load(path.read_text(encoding="utf-8")))
    assert list(disagreements(read_submission(path).bridge)) == []


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=4), inner, max_size=2),
    max_leaves=3,
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.sampled_from([*FIELDS, *Submission.model_fields, "design.values", "attestations.a"]), ANYTHING)
def test_any_value_in_any_field_reads_or_is_refused_at_its_path(path, value):
    for key in reversed(path.split(".")):
        value = {key: value}
    try:
        read_submission(json.dumps(value).encode())
    except InputError as error:
        assert all(problem.path.startswith(path.split(".")[0]) for problem in error.problems)
