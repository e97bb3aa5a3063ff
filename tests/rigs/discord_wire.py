"""Sits between discord.py and simcord, to note what is delivered and add the rules that simcord lacks."""

import json
from types import SimpleNamespace

import discord

_INVALID_BODY = 50035
_MOST_FOLLOW_UPS = 5  # for an app that only a person has installed


def refusal(status, code):
    return discord.HTTPException(SimpleNamespace(status=status, reason=""), {"code": code, "message": ""})


class Wire:
    def __init__(self, backend, templates):
        self.backend, self.templates = backend, templates
        self.delivered = {}  # by id, in order of arrival: the message, and whom it pinged
        self.invalid = []
        self.botless = set()  # channels where only a person has installed the app
        self.forced_private = set()
        self.no_uploads = False
        self.archived = set()  # threads
        self.refusals = 0  # Discord bans an address after too many
        self.bodies = []  # each with its method and its route
        self._nonces = {}

    def tap(self, transport):
        forward = transport.request

        async def request(route, *args, **options):
            form = options.get("form") or options.get("multipart")
            body = json.loads(form[0]["value"]) if form else options.get("json") or options.get("payload")
            self.bodies.append((route.method, route.path, body))
            self.templates.look_at(body)
            if route.path == "/channels/{channel_id}" and body == {"archived": False}:
                return self.archived.discard(int(route.channel_id))
            try:
                self._apply_rules(route, body, options.get("files"))
            except discord.HTTPException as error:
                self.refusals += error.status == 403
                raise
            nonce = body.get("nonce") if isinstance(body, dict) and body.get("enforce_nonce") else None
            if nonce in self._nonces:
                return self._nonces[nonce]
            try:
                result = await forward(route, *args, **options)
            except discord.HTTPException as error:
                self.refusals += error.status == 403
                if error.code == _INVALID_BODY and "injected" not in error.text:
                    self.invalid.append(error.text)
                raise
            if nonce:
                self._nonces[nonce] = result
            if route.method != "GET" and isinstance(result, dict):
                self._note(result.get("resource", {}).get("message", result))
            return result

        transport.request = request

    def _apply_rules(self, route, body, files):
        if route.channel_id and int(route.channel_id) in self.botless:
            raise refusal(403, 50001)
        if route.channel_id and int(route.channel_id) in self.archived:
            if route.method == "PATCH":
                raise refusal(400, 50083)
            self.archived.remove(int(route.channel_id))
        if files and self.no_uploads:
            raise refusal(403, 50013)
        if route.method == "POST" and route.path.startswith("/webhooks/"):
            interaction = self.backend.interactions[self.backend.interaction_tokens[route.webhook_token]]
            if interaction.loading:
                self.invalid.append("a follow-up in place of “thinking” is deprecated")
            if interaction.channel_id in self.botless and len(interaction.followup_ids) >= _MOST_FOLLOW_UPS:
                raise refusal(400, 40094)
            if interaction.channel_id in self.forced_private:
                body["flags"] = 64

    def _note(self, payload):
        if "author" in payload and int(payload["id"]) not in self.delivered:
            message = self.backend.get_message(int(payload["channel_id"]), int(payload["id"]))
            pings = [self.backend.users[person].name for person in message.ping_user_ids]
            self.delivered[message.id] = message, pings + ["everyone"] * message.mention_everyone
