"""Typed settings, from the environment or `.env`. docs/operating.md lists them."""

import codecs
import re
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, Field, SecretStr, ValidationError, model_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from bot.errors import InputError, SetupError
from bot.kinds import ITEMS, RENT
from bot.reading.amounts import read_currency
from bot.reading.commands.arguments import read_mechanism

_SHORTEST_KEY = 32


def _checked_by(read: Callable[[str], str]) -> AfterValidator:
    def check(text: str) -> str:
        try:
            return read(text)
        except InputError as error:
            raise ValueError(str(error)) from None

    return AfterValidator(check)


def _read_zone(name: str) -> str:
    try:
        return ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        raise InputError("use a zone name such as Europe/Berlin") from None


def _read_api_url(address: str) -> str:
    if not address.startswith(("https://", "http://")):
        raise InputError("use an address such as https://slack.com/api/")
    return address.rstrip("/") + "/"


def _read_page_url(address: str) -> str:
    if not re.fullmatch(r"https?://[^\s<>|]{1,300}", address):
        raise InputError("use an address such as https://example.org/privacy")
    return address


def _check_token(token: SecretStr) -> SecretStr:
    # An HTTP library would refuse it much later, with an error that quotes the header.
    if not re.fullmatch(r"[!-~]+", reveal(token)):
        raise ValueError("a token has no spaces or special characters. Copy it again.")
    return SecretStr(reveal(token))


_Token = Annotated[SecretStr, AfterValidator(_check_token)]
_COMMA_LIST = BeforeValidator(lambda value: value.split(",") if isinstance(value, str) else value)
_ANY_CASE = BeforeValidator(lambda value: str(value).upper())


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_file=".env", env_ignore_empty=True, extra="ignore", frozen=True)

    database_url: SecretStr = SecretStr("sqlite:///evenhand.db")

    discord_token: _Token | None = None
    discord_shard_count: int | None = Field(None, ge=1)
    discord_shard_ids: Annotated[list[int] | None, NoDecode, _COMMA_LIST] = None

    slack_bot_token: _Token | None = None
    slack_app_token: _Token | None = None
    slack_signing_secret: SecretStr | None = None
    slack_client_id: str | None = None
    slack_client_secret: SecretStr | None = None
    slack_api_url: Annotated[str, _checked_by(_read_api_url)] = "https://slack.com/api/"

    port: int | None = Field(None, ge=1, le=65535)
    evenhand_host: str = "0.0.0.0"
    evenhand_encryption_key: SecretStr | None = None
    evenhand_old_encryption_key: SecretStr | None = None
    evenhand_persistent_disk: bool = False
    evenhand_log_level: Annotated[Literal["DEBUG", "INFO", "WARNING", "ERROR"], _ANY_CASE] = "INFO"
    evenhand_lease_seconds: float = Field(30, ge=1, le=3600)

    evenhand_mechanism: Annotated[str, _checked_by(read_mechanism)] = RENT.solving.default_mechanism
    evenhand_items_mechanism: Annotated[str, _checked_by(read_mechanism)] = ITEMS.solving.default_mechanism
    evenhand_currency: Annotated[str, _checked_by(read_currency)] = "USD"
    evenhand_timezone: Annotated[str, _checked_by(_read_zone)] = "UTC"
    evenhand_pictures: bool = True
    evenhand_privacy_url: Annotated[str, _checked_by(_read_page_url)] | None = None
    evenhand_retention_days: int = Field(30, ge=1)
    evenhand_expiry_days: int = Field(14, ge=1)
    evenhand_rounds_per_day: int = Field(50, ge=1)
    evenhand_people_per_day: int = Field(1000, ge=1)

    @property
    def has_slack(self) -> bool:
        return bool(self.slack_bot_token or self.slack_client_id)

    @property
    def has_weak_key(self) -> bool:
        return 0 < len(reveal(self.evenhand_encryption_key)) < _SHORTEST_KEY

    @model_validator(mode="after")
    def _check_combinations(self) -> Self:
        if self.slack_client_id or self.slack_client_secret:
            if not (self.slack_client_id and self.slack_client_secret and self.slack_signing_secret):
                raise ValueError(
                    "Slack OAuth needs SLACK_CLIENT_ID, SLACK_CLIENT_SECRET and SLACK_SIGNING_SECRET."
                )
            if not self.evenhand_encryption_key or self.has_weak_key:
                raise ValueError(
                    f"Slack OAuth needs an EVENHAND_ENCRYPTION_KEY of {_SHORTEST_KEY}+ random characters."
                )
            if self.slack_bot_token:
                raise ValueError(
                    "Set SLACK_BOT_TOKEN for one workspace or SLACK_CLIENT_ID for many, not both."
                )
        listens = bool(self.slack_app_token or self.slack_signing_secret)
        if self.has_slack and not listens:
            raise ValueError("Slack also needs SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP).")
        if listens and not self.has_slack:
            raise ValueError("Slack also needs SLACK_BOT_TOKEN.")
        if any(not 0 <= shard < (self.discord_shard_count or 0) for shard in self.discord_shard_ids or ()):
            raise ValueError("Each of DISCORD_SHARD_IDS must be from 0 to one below DISCORD_SHARD_COUNT.")
        return self


def reveal(secret: SecretStr | None) -> str:
    return secret.get_secret_value().strip() if secret else ""


def _encoding_of(file: Path) -> str:
    """Windows PowerShell writes UTF-16. With `>>` it does so even at the end of a UTF-8 file."""
    content = file.read_bytes() if file.is_file() else b""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in content:
        raise UnicodeError
    return "utf-8"


def load_settings() -> Settings:
    try:
        return Settings(_env_file_encoding=_encoding_of(Path(".env")))
    except ValidationError as error:
        # Pydantic's own text would quote the input, which may be a token.
        problem = error.errors()[0]
        name = f"{str(problem['loc'][0]).upper()}: " if problem["loc"] else ""
        raise SetupError(name + problem["msg"].removeprefix("Value error, ")) from None
    except (OSError, UnicodeError):
        raise SetupError(
            "I can't read .env. It must be readable, and all of it UTF-8 or all UTF-16."
        ) from None
