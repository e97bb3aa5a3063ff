"""The solver's two failures. Neither message holds anyone's values, so both are safe to log."""


class ProblemError(ValueError):
    """The input cannot be divided. The message is a plain sentence that says why."""


class CertificateError(RuntimeError):
    """A computed split failed its independent check. This is a bug, never the caller's mistake."""
