"""The errors whose text is meant for a person."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(Exception):
    """Something typed or saved cannot be used. The text is plain and goes only to its author."""

    def __init__(self, message: str, field: str = "") -> None:
        super().__init__(message)
        self.field = field


class MissingField(InputError):
    """A command left out something that the form can ask for."""


class Outdated(InputError):
    """The round has moved on, so the button that was pressed will not work again."""


class SetupError(Exception):
    """The operator must fix something before the bot can run. The text is one line, free of secrets."""


@contextmanager
def errors_at(field: str = "", *, prefix: str = "") -> Iterator[None]:
    """Tie any input error to a field of a form, or start it with the name of a flag, cell or room."""
    try:
        yield
    except InputError as error:
        raise type(error)(f"{prefix}: {error}" if prefix else str(error), field) from None
