import asyncio
import ssl
from datetime import UTC, datetime, timedelta
from urllib.parse import quote

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from sqlalchemy import func, select, text

from bot.errors import SetupError
from bot.storage import inbox
from bot.storage.database import DATABASE_ERRORS
from bot.storage.models import inbox as inbox_table
from bot.storage.schema import migrate
from tests.rigs.postgres import PASSWORD, free_port


def self_signed(path):
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name.from_rfc4514_string("CN=database.test")
    now, day = datetime.now(UTC), timedelta(days=1)
    certificate = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day).sign(
        key, hashes.SHA256()
    )
    pem = serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    path.write_bytes(certificate.public_bytes(pem) + private)
    return path


@pytest.fixture
async def tls_url(postgres, postgres_url, tmp_path):
    """The bundled server has no TLS, so this stands before it as a host's proxy does, and takes only TLS."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(self_signed(tmp_path / "server.pem"))

    async def copy(reader, writer):
        while chunk := await reader.read(65536):
            writer.write(chunk)
        writer.close()

    async def relay(reader, writer):
        await reader.readexactly(8)  # the client's request for TLS
        writer.write(b"S")
        try:
            await writer.start_tls(context)
        except OSError:
            return
        from_server, to_server = await asyncio.open_connection("127.0.0.1", postgres.port)
        await asyncio.gather(copy(reader, to_server), copy(from_server, writer), return_exceptions=True)

    proxy = await asyncio.start_server(relay, "127.0.0.1", 0)
    yield postgres_url.replace(f":{postgres.port}/", f":{proxy.sockets[0].getsockname()[1]}/")
    proxy.close()


async def test_a_hosts_url_works_over_tls(tls_url, connect):
    url = tls_url.replace("postgresql://", "postgres://") + "?sslmode=require&channel_binding=require"
    assert await migrate(connect(url))


async def test_a_server_without_tls_is_refused_when_the_url_requires_it(connect, postgres_url):
    with pytest.raises(SetupError, match="rejected SSL"):
        await migrate(connect(f"{postgres_url}?sslmode=require"))


async def test_the_servers_certificate_is_checked_when_the_url_asks(tls_url, connect, tmp_path):
    verified = f"{tls_url}?sslmode=verify-ca&sslrootcert="
    with pytest.raises(SetupError, match="certificate verify failed"):
        await migrate(connect(f"{verified}{self_signed(tmp_path / 'another.pem')}"))
    assert await migrate(connect(f"{verified}{tmp_path / 'server.pem'}"))


@pytest.mark.parametrize("scheme", ["postgres", "postgresql+asyncpg", "postgresql+psycopg"])
async def test_urls_written_for_other_drivers_work(connect, postgres_url, scheme):
    options = "?pgbouncer=true&connect_timeout=5&schema=public&application_name=even%20hand"
    async with connect(postgres_url.replace("postgresql", scheme) + options).reading() as connection:
        assert await connection.scalar(text("SHOW application_name")) == "even hand"


async def test_a_password_may_hold_escaped_punctuation(connect, postgres_url):
    async with connect(postgres_url).transaction() as connection:
        await connection.execute(text("CREATE ROLE punctuated LOGIN PASSWORD 'a@b/c?d#e%f+g'"))
    url = postgres_url.replace(f"postgres:{PASSWORD}", f"punctuated:{quote('a@b/c?d#e%f+g', safe='')}")
    async with connect(url).reading() as connection:
        assert await connection.scalar(text("SELECT current_user")) == "punctuated"


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("mysql://ana:hunter2@127.0.0.1/rent", "must start with"),
        ("hunter2", "must start with"),
        ("sqlite://", "must name a file"),
        ("sqlite://evenhand.db", "must name a file"),
        ("sqlite:///:memory:", "must name a file"),
        ("sqlite:///{folder}/absent/evenhand.db", "No such file"),
        ("sqlite:///{folder}/notes.txt", "not a database"),
        ("postgres://ana:hunter2@127.0.0.1:port/rent", "can't read DATABASE_URL"),
        ("postgres://ana:hunter2@127.0.0.1:99999/rent", "can't read DATABASE_URL"),
        ("postgres://ana:hunter2@127.0.0.1:{closed}/rent", "Connect call failed"),
        ("postgres://ana:hunter2@127.0.0.1:{closed}/rent?sslmode=always", "sslmode.* must be one of"),
    ],
)
async def test_a_bad_url_gets_one_line_without_its_password(connect, tmp_path, url, words):
    (tmp_path / "notes.txt").write_text("Not what SQLite expects. " * 10)
    await assert_refused_in_one_line(connect, url.format(folder=tmp_path, closed=free_port()), words)


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("postgres://postgres:hunter2@127.0.0.1:{port}/postgres", "password authentication failed"),
        (f"postgres://postgres:{PASSWORD}@127.0.0.1:{{port}}/absent", "does not exist"),
    ],
)
async def test_a_servers_refusal_gets_one_line_without_the_password(connect, postgres, url, words):
    await assert_refused_in_one_line(connect, url.format(port=postgres.port), words)


async def assert_refused_in_one_line(connect, url, words):
    with pytest.raises(SetupError, match=words) as refusal:
        await migrate(connect(url))
    assert not any(part in str(refusal.value) for part in ("\n", "hunter2", PASSWORD))


async def test_sqlite_files_are_closed_to_other_accounts(connect, sqlite_url, tmp_path):
    await migrate(connect(sqlite_url))
    modes = {file.name: file.stat().st_mode & 0o777 for file in tmp_path.iterdir()}
    assert modes == {"evenhand.db": 0o600, "evenhand.db-wal": 0o600, "evenhand.db-shm": 0o600}


async def test_readers_neither_wait_for_a_writer_nor_see_its_work(database):
    count = select(func.count()).select_from(inbox_table)
    async with database.transaction() as writer:
        await inbox.is_new(writer, "event", 0)
        async with database.reading() as reader:
            assert await reader.scalar(count) == 0
    async with database.reading() as reader:
        assert await reader.scalar(count) == 1


async def test_the_first_transaction_after_a_server_crash_succeeds(connect, own_postgres):
    database = connect(own_postgres.new_database())
    await migrate(database)
    async with database.transaction() as connection:
        await inbox.is_new(connection, "before", 0)
    await asyncio.to_thread(own_postgres.stop, crash=True)
    await asyncio.to_thread(own_postgres.start)
    async with database.transaction() as connection:
        assert not await inbox.is_new(connection, "before", 0)
    await database.aclose()


async def test_a_process_that_falls_silent_in_a_transaction_loses_its_locks(
    connect, postgres_url, monkeypatch
):
    survivor = connect(postgres_url)
    await migrate(survivor)
    monkeypatch.setattr("bot.storage.postgres._ABANDONED_SECONDS", 1)
    with pytest.raises(DATABASE_ERRORS):
        async with connect(postgres_url).transaction() as silent:
            await inbox.is_new(silent, "event", 0)
            async with survivor.transaction() as connection:
                await inbox.is_new(connection, "event", 1)
    async with survivor.reading() as connection:
        assert await connection.scalar(select(inbox_table.c.seen_at)) == 1


async def record(database, event, then=None):
    async with database.transaction() as connection:
        await inbox.is_new(connection, event, 0)
        if then:
            await then(connection)
    return await recorded(database)


async def recorded(database):
    async with database.reading() as connection:
        return set(await connection.scalars(select(inbox_table.c.event)))


async def test_of_transactions_that_come_together_each_fails_alone_and_returns_once_committed(database):
    async def fail(_):
        raise ValueError

    first, second, third = await asyncio.gather(
        record(database, "a"), record(database, "b", fail), record(database, "c"), return_exceptions=True
    )
    assert ("a" in first, type(second), "c" in third) == (True, ValueError, True)
    assert await recorded(database) == {"a", "c"}


async def test_when_sqlite_undoes_a_whole_batch_nobody_in_it_is_told_that_they_succeeded(connect, sqlite_url):
    async def undo_everything(connection):
        await connection.exec_driver_sql("INSERT OR ROLLBACK INTO inbox VALUES ('b', 0)")

    database = connect(sqlite_url)
    await migrate(database)
    outcomes = await asyncio.gather(
        *(record(database, "a"), record(database, "b", undo_everything), record(database, "c")),
        return_exceptions=True,
    )
    assert [isinstance(outcome, DATABASE_ERRORS) for outcome in outcomes] == [True] * 3
    assert await record(database, "d") == {"d"}


async def test_waiting_for_another_process_blocks_nothing_and_can_be_cancelled(connect, sqlite_url):
    holder, waiter = connect(sqlite_url), connect(sqlite_url)
    await migrate(holder)
    async with holder.transaction() as connection:
        await inbox.is_new(connection, "held", 0)
        cancelled, patient = (
            asyncio.create_task(record(waiter, event)) for event in ("cancelled", "patient")
        )
        await asyncio.sleep(0.1)
        cancelled.cancel()
        await asyncio.sleep(0.1)
        assert not patient.done()
    assert await patient == {"held", "patient"}
    assert cancelled.cancelled()
