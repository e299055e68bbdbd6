"""How a request waits for slow work: a program to the end, and a page only briefly."""

import time
from collections.abc import Callable
from typing import TypeVar

from flask import Response, current_app, g, make_response, render_template

from explorer.web.jobs.job_queue import JobQueue, Pending
from explorer.web.jobs.task import Task

_Result = TypeVar("_Result")
_PATIENCE_SECONDS = 0.45


def _queue() -> JobQueue:
    queue: JobQueue = current_app.extensions["jobs"]
    return queue


def wait_for_count(task: Task[_Result]) -> _Result:
    """For a program, which waits however long it takes."""
    result: _Result = _queue().result(_queue().start("counting", task, task))
    return result


def count_or_progress(task: Task[_Result]) -> _Result | Pending:
    """For a page, which waits under half a second in all and then shows progress."""
    deadline = g.setdefault("deadline", time.monotonic() + _PATIENCE_SECONDS)
    patience = max(deadline - time.monotonic(), 0)
    result: _Result | Pending = _queue().result(_queue().start("counting", task, task), patience)
    return result


def wait_for_file(address: str, write: Callable[[], bytes]) -> bytes:
    return bytes(_queue().result(_queue().start("figures", address, Task(write))))


def page_so_far(template: str, **context: object) -> Response:
    """With status 202 while any part of the context is pending, so that no cache keeps it."""
    is_pending = any(isinstance(value, Pending) for value in context.values())
    page = render_template(template, is_pending=is_pending, **context)
    return make_response(page, 202 if is_pending else 200)
