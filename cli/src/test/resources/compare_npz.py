"""Fails unless NumPy finds in an archive, by the rules of docs/outputs.md, the rows of a JSON file."""
import json
import sys

import numpy as np

with np.load(sys.argv[1], allow_pickle=False) as archive:
    arrays = {name: archive[name] for name in archive.files}
with open(sys.argv[2], encoding="utf-8") as file:
    rows = json.load(file)
flat = {name: array.reshape(-1) for name, array in arrays.items()}
masks = [name[: -len("@present")] for name in arrays if name.endswith("@present")]


def same(value, found):
    kind = found.dtype.kind
    if kind == "M":
        if value is None or not "1677-09-21T01" < value < "2262-04-11T23":
            return np.isnat(found)
        return found == np.datetime64(value[:-1].replace(":60.", ":59."), "ns")
    if kind == "f":
        return not np.isfinite(found) if value is None else float(found) == value
    if kind == "U":
        return found == str(value).rstrip("\0")
    return found.item() == value and (kind == "b") == isinstance(value, bool)


def check_struct(prefix, index, fields):
    for path in masks:
        name = path[len(prefix):]
        if path.startswith(prefix) and "." not in name:
            assert flat[path + "@present"][index] == (name in fields), (path, index)
    for name, value in fields.items():
        check(prefix + name, 0, index, value)


def check(path, depth, index, value):
    offsets = flat.get(path + "@offsets" + (str(depth + 1) if depth else ""))
    if isinstance(value, dict):
        check_struct(path + ".", index, value)
    elif isinstance(value, list):
        first = index * len(value) if offsets is None else offsets[index]
        assert offsets is None or offsets[index + 1] - first == len(value), (path, index)
        for number, element in enumerate(value):
            check(path, depth + 1, first + number, element)
    elif offsets is not None:
        assert flat[path][offsets[index] : offsets[index + 1]].tobytes().hex() == value, (path, index)
    else:
        assert same(value, flat[path][index]), (path, index, value, flat[path][index])


assert len(arrays["_unconfirmed"]) == len(rows)
for number, row in enumerate(rows):
    check_struct("", number, row)
