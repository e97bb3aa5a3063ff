"""Who people are, from `users.info`."""

import asyncio
import logging
import re
from collections.abc import Callable, Mapping, Sequence
from zoneinfo import ZoneInfo

from bot.delivery.messenger import Busy, Refused
from bot.domain.terms import Person
from bot.handling.events import Profile
from bot.platforms.cache import Cache
from bot.platforms.slack.wire import Json
from bot.platforms.slack.workspaces import Workspaces
from bot.reading.text import display_name

log = logging.getLogger(__name__)

_WAIT_SECONDS = 1.0
_AUTHOR_SECONDS = 60  # how long an admin's rights outlast their removal
_NAME_SECONDS = 3600
_ID = re.compile("[UW][A-Z0-9]{8,}")
_NOBODY = Profile(Person("", ""))


class Directory:
    def __init__(self, workspaces: Workspaces, clock: Callable[[], float]) -> None:
        self._workspaces = workspaces
        self._profiles: Cache[tuple[str, str], Profile] = Cache(clock)
        self._fetching: dict[tuple[str, str], asyncio.Task[None]] = {}

    async def look_up(
        self, realm: str, author: str, labels: Mapping[str, str], wanted: Sequence[str]
    ) -> dict[str, Profile]:
        """Finds ids only. `labels` are the names in the event itself, which serve when Slack is slow."""
        ages = {person: _NAME_SECONDS for person in wanted if _ID.fullmatch(person)}
        if author in wanted:
            ages[author] = _AUTHOR_SECONDS
        missing = [person for person, age in ages.items() if not self._profiles.get((realm, person), age)]
        if missing:
            await asyncio.wait([self._start(realm, person) for person in missing], timeout=_WAIT_SECONDS)
        found = {}
        for person, age in ages.items():
            profile = self._profiles.get((realm, person), age)
            if profile is None or (profile is _NOBODY and person == author):
                # An old name will do, but old rights will not.
                old = self._profiles.get((realm, person)) or _NOBODY
                name = old.person.name or display_name(labels.get(person, "")) or person
                profile = Profile(Person(person, name), old.is_bot, zone=old.zone)
            if profile is not _NOBODY:
                found[person] = profile
        return found

    async def close(self) -> None:
        for task in self._fetching.values():
            task.cancel()
        await asyncio.gather(*self._fetching.values(), return_exceptions=True)

    def _start(self, realm: str, person: str) -> asyncio.Task[None]:
        key = (realm, person)
        if key not in self._fetching:
            self._fetching[key] = asyncio.create_task(self._fetch(realm, person))
            self._fetching[key].add_done_callback(lambda _: self._fetching.pop(key))
        return self._fetching[key]

    async def _fetch(self, realm: str, person: str) -> None:
        try:
            user = (await self._workspaces.call(realm, "users.info", user=person))["user"]
            self._profiles.put((realm, person), _profile(realm, person, user))
        except (Busy, Refused) as error:
            if str(error) == "user_not_found":
                self._profiles.put((realm, person), _NOBODY)
            else:
                log.warning("look-up failed", extra={"platform": "slack", "reason": str(error)})


def _profile(realm: str, person: str, user: Json) -> Profile:
    if user.get("deleted"):
        return _NOBODY
    details = user.get("profile", {})
    names = (details.get("display_name"), details.get("real_name"), user.get("name"), person)
    name = next(filter(None, (display_name(name or "") for name in names)))
    rights = _rights_in(realm, user)
    return Profile(
        Person(person, name),
        is_bot=bool(user.get("is_bot")) or person == "USLACKBOT",
        manages=any(rights.get(role) for role in ("is_admin", "is_owner", "is_primary_owner")),
        zone=_zone(user.get("tz") or ""),
    )


def _rights_in(realm: str, user: Json) -> Json:
    """The part of a user's record that gives their roles here. A guest may be an admin elsewhere."""
    if user.get("team_id") == realm:
        return user
    in_organisation: Json = user.get("enterprise_user") or {}
    return in_organisation if in_organisation.get("enterprise_id") == realm else {}


def _zone(name: str) -> str | None:
    try:
        return ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        return None
