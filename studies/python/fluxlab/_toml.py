"""Problems and studies that are given as dicts become the files that the program reads."""
from __future__ import annotations

import hashlib
import json
import os
import re
from pathlib import Path
from typing import Any, Mapping

import numpy as np


def toml_value(value: Any) -> str:
    if isinstance(value, (np.generic, np.ndarray)):
        value = value.tolist()
    if isinstance(value, Mapping):
        return "{ " + ", ".join(toml_pairs(value)) + " }"
    if isinstance(value, (list, tuple, range)):
        return "[" + ", ".join(map(toml_value, value)) + "]"
    if isinstance(value, float):
        return repr(value)
    if isinstance(value, (str, int, os.PathLike)):
        return json.dumps(os.fspath(value) if isinstance(value, os.PathLike) else value, ensure_ascii=False)
    raise TypeError(f"a file cannot hold {value!r}. Give numbers, lists, dicts and text, such as \"1 + sin(x)\"")


def toml_pairs(table: Mapping[str, Any]) -> list[str]:
    return [f"{key if re.fullmatch('[A-Za-z0-9_-]+', key) else toml_value(key)} = {toml_value(value)}"
            for key, value in table.items() if value is not None]


def toml_text(table: Mapping[str, Any]) -> str:
    """A dict in it is a section, and a list of dicts a section for each."""
    sections: list[tuple[str, Mapping[str, Any]]] = []
    plain = {}
    for key, value in table.items():
        if isinstance(value, Mapping):
            sections.append((f"[{key}]", value))
        elif isinstance(value, (list, tuple)) and value and all(isinstance(item, Mapping) for item in value):
            sections += [(f"[[{key}]]", item) for item in value]
        else:
            plain[key] = value
    return "\n".join([*toml_pairs(plain), *(line for heading, keys in sections
                                            for line in ["", heading, *toml_pairs(keys)])]) + "\n"


def file_of(table: Mapping[str, Any], folder: Path, stem: str) -> Path:
    """Its folder is named after its text, so it replaces no other file, and the same dict gives the same path."""
    text = toml_text(table).encode()
    file = folder / "inputs" / hashlib.sha256(text).hexdigest()[:12] / f"{stem}.toml"
    if not file.exists() or file.read_bytes() != text:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(text)
    return file
