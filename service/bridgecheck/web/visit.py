"""What a page's route asks for by type: who is visiting, and the form that they sent."""

import re
from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from pydantic import BaseModel, ValidationError
from starlette.datastructures import FormData

from bridgecheck.http_shared.audit_uploads import FILE_PARTS
from bridgecheck.http_shared.dependencies import TheService, address_of
from bridgecheck.use_cases.access import Caller, identify
from bridgecheck.use_cases.service import Service
from bridgecheck.web import session
from bridgecheck.web.templating import templates
from bridgecheck_rules.errors import InputError, Problem, dotted

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "same-origin",
}
MOST_FIELDS = 4000
MOST_FILES = len(FILE_PARTS)

Query = TypeVar("Query", bound=BaseModel)


def page(request: Request, template: str, status: int = 200, /, **context: Any) -> Response:
    html = (
        templates()
        .get_template(template)
        .render(
            request=request,
            visitor=getattr(request.state, "caller", None),
            csrf_token=session.form_token(request),
            **context,
        )
    )
    # An error message may quote a lone surrogate from its input.
    response = HTMLResponse(html.encode(errors="replace"), status, HEADERS)
    if not request.cookies.get(session.NONCE_COOKIE):
        session.keep(request, response, session.NONCE_COOKIE, session.nonce_of(request))
    return response


def redirect(path: str) -> Response:
    return RedirectResponse(path, 303)


def attachment(name: str) -> dict[str, str]:
    """The header of a download. The name may come from a user, so only plain characters are kept."""
    plain = re.sub(r"[^A-Za-z0-9._-]+", "-", name)
    return {"Content-Disposition": f'attachment; filename="{plain}"'}


def validated(model: type[Query], fields: dict[str, Any]) -> Query:
    """A browser sends a field that was left empty; here it counts as left out."""
    try:
        return model.model_validate({name: value for name, value in fields.items() if value != ""})
    except ValidationError as error:
        raise InputError(Problem(dotted(fault["loc"]), fault["msg"]) for fault in error.errors()) from None


@dataclass(frozen=True)
class Visit:
    request: Request
    service: Service
    caller: Caller

    def page(self, template: str, status: int = 200, /, **context: Any) -> Response:
        return page(self.request, template, status, **context)

    def query(self, model: type[Query], **defaults: Any) -> Query:
        return validated(model, {**defaults, **self.request.query_params})


def _visit(request: Request, service: TheService) -> Visit:
    # A key left over from another service on this host must not lock a visitor out of one that has none.
    token = request.cookies.get(session.KEY_COOKIE) if service.needs_keys() else None
    request.state.caller = identify(service, token, address_of(request))
    return Visit(request, service, request.state.caller)


TheVisit = Annotated[Visit, Depends(_visit)]


async def _checked_form(request: Request) -> AsyncIterator[FormData]:
    session.require_own_site(request)
    async with request.form(max_files=MOST_FILES, max_fields=MOST_FIELDS) as form:
        session.require_token(request, form.get(session.TOKEN_FIELD))
        yield FormData([item for item in form.multi_items() if item[0] != session.TOKEN_FIELD])


# Name it after the visit, so that a stranger's upload is refused before it is read.
TheForm = Annotated[FormData, Depends(_checked_form)]


def text_of(form: FormData, name: str) -> str:
    value = form.get(name, "")
    return value.replace("\r\n", "\n") if isinstance(value, str) else ""
