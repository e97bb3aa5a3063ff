"""Tells from its bytes what kind of file a sheet is in."""

import io
import zipfile
from contextlib import suppress

from bot.errors import InputError
from bot.limits import MAX_FILE_BYTES
from bot.reading.sheets.cells import Table
from bot.reading.sheets.delimited import read_delimited
from bot.reading.sheets.workbooks import read_workbook

_ZIP = b"PK\x03\x04"
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old .xls file, or a workbook with a password",
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed file",
}


def read_table(data: bytes) -> Table:
    if data.startswith(_ZIP) and len(data) <= MAX_FILE_BYTES:
        data = _zipped_csv(data) or data
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"The file is too large. I can read up to {MAX_FILE_BYTES // 2**20} MB.")
    for signature, what in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise InputError(f"This looks like {what}, which I can't read. Save it as .xlsx or CSV.")
    return read_workbook(data) if data.startswith(_ZIP) else read_delimited(data)


def _zipped_csv(data: bytes) -> bytes | None:
    """The CSV file in an archive that holds nothing else, which is how Google Forms gives its answers."""
    # A damaged archive raises errors of every kind, and the reader of workbooks reports it.
    with suppress(Exception), zipfile.ZipFile(io.BytesIO(data)) as archive:
        (name,) = archive.namelist()
        if name.lower().endswith(".csv"):
            with archive.open(name) as stream:
                return stream.read(MAX_FILE_BYTES + 1)
    return None
