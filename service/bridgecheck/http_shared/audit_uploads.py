"""Streams an uploaded inventory to disk, whether it is the whole body or part of a form."""

import shutil
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.requests import Request

from bridgecheck.use_cases.audits import AuditOptions, Upload
from bridgecheck_rules.errors import InputError, Problem, dotted, suggestion

FILE_PARTS = ("file", "mapping", "supplement", "supplement_mapping", "truck")


@asynccontextmanager
async def received(request: Request, options: AuditOptions) -> AsyncIterator[tuple[Upload, AuditOptions]]:
    """The files, and the options with a form's own fields laid over them."""
    with TemporaryDirectory(prefix="bridgecheck-") as folder:
        if request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
            async with request.form(max_files=len(FILE_PARTS), max_fields=100) as form:
                stated = options_from(form.multi_items(), options)
                upload = await run_in_threadpool(save_form, form, Path(folder))
            yield upload, stated
        else:
            with Path(folder, "file").open("wb") as file:
                async for block in request.stream():
                    file.write(block)
            yield Upload(Path(folder, "file")), options


def save_form(form: FormData, folder: Path) -> Upload:
    """A browser sends an empty part for a file that was not chosen; such a part is left out."""
    saved: dict[str, Path] = {}
    names: dict[str, str] = {}
    for role, part in form.multi_items():
        if isinstance(part, UploadFile) and (part.filename or part.size):
            if role not in FILE_PARTS or role in saved:
                raise InputError(
                    [Problem(dotted([role]), f"Send at most one each of {', '.join(FILE_PARTS)}.")]
                )
            saved[role], names[role] = folder / role, part.filename or ""
            with saved[role].open("wb") as file:
                shutil.copyfileobj(part.file, file)
    if "file" not in saved:
        raise InputError([Problem("file", "is missing. Send the inventory as the file named `file`.")])
    return Upload(
        saved["file"],
        names["file"],
        saved.get("mapping"),
        saved.get("supplement"),
        names.get("supplement", ""),
        saved.get("supplement_mapping"),
        saved.get("truck"),
    )


def options_from(fields: Iterable[tuple[str, object]], base: AuditOptions) -> AuditOptions:
    stated = base.model_dump(include=set(AuditOptions.model_fields))
    for name, value in fields:
        if isinstance(value, str) and value:
            if name not in stated:
                mend = "Send it as a file." if name in FILE_PARTS else suggestion(name, stated)
                raise InputError([Problem(dotted([name]), f"is not an option. {mend}")])
            stated[name] = [*stated[name], value] if name in ("rule_sets", "keep") else value
    try:
        return AuditOptions.model_validate(stated)
    except ValidationError as error:
        raise InputError(Problem(dotted(fault["loc"]), fault["msg"]) for fault in error.errors()) from None
