"""Writing a file so that a failure leaves any old one as it was."""

import os
import shutil
from pathlib import Path


def write_whole(path: Path, data: bytes) -> None:
    if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
        # A pipe or a device cannot be replaced, and a file that is read-only must refuse.
        path.write_bytes(data)
        return
    target = path.resolve()  # so that a link stays a link
    draft = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        draft.write_bytes(data)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        error.filename = str(path)
        raise
    finally:
        draft.unlink(missing_ok=True)
