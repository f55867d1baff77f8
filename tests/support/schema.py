"""The published schema of a submission, which is itself checked only once."""

import functools

import jsonschema

from bridgecheck_rules.submission import Submission


@functools.cache
def _validator():
    schema = Submission.model_json_schema()
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def assert_fits_the_schema(data):
    _validator().validate(data)
