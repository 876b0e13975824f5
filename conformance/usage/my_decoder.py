"""The start of a decoder: integers, in one region of memory."""


def run(vector, version):
    kind, pointer = vector["type"]["kind"], vector["pointer"]
    if kind not in ("uint", "int") or pointer["location"] != "memory":
        raise NotImplementedError(kind)
    memory = bytes.fromhex(vector["state"]["memory"][2:])
    data = memory[pointer["offset"] :][: pointer["length"]]
    return str(int.from_bytes(data, "big", signed=kind == "int"))
