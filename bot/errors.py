"""The errors whose text is meant for a person."""


class InputError(Exception):
    """Something typed or saved cannot be used. The text is plain and goes only to its author."""

    def __init__(self, message: str, field: str = "") -> None:
        super().__init__(message)
        self.field = field


class MissingField(InputError):
    """A command left out something that the form can ask for."""


class SetupError(Exception):
    """The operator must fix something before the bot can run. The text is one line, free of secrets."""
