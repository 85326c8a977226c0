"""repair_netlist.py ASC VERILOG: prints icebox_vlog's netlist in a form that Verilator can run.

icebox_vlog leaves the SPRAM out and declares ports twice. This is Python because IceStorm's chip
database is.
"""

import re
import sys

import icebox

Wire = tuple[int, int, str]


def nets_by_wire(netlist: str) -> dict[Wire, str]:
    """Each net's declaration is followed by comments that list its tile wires."""
    nets: dict[Wire, str] = {}
    net = ""
    for line in netlist.splitlines():
        if declared := re.match(r"(?:wire|reg) (\w+)", line):
            net = declared[1]
        elif wire := re.match(r"// \((\d+), (\d+), '(.*)'\)", line):
            nets[int(wire[1]), int(wire[2]), wire[3]] = net
    return nets


def is_enabled(chip: icebox.iceconfig, switch: Wire) -> bool:
    x, y, name = switch
    config = icebox.tileconfig(chip.tile(x, y))
    return any(row[1:] == ["IpConfig", name] and config.match(row[0]) for row in chip.tile_db(x, y))


def spram_instance(name: str, wires: dict[str, Wire], nets: dict[Wire, str]) -> str:
    """An input that is not routed reads as zero. An output that is not needs somewhere to go."""
    ports: dict[str, dict[int, str]] = {}
    for pin, wire in wires.items():
        if pin != "SPRAM_EN":
            port, _, index = pin.partition("_")
            unrouted = f"{name}_unused[{index}]" if port == "DATAOUT" else "1'b0"
            ports.setdefault(port, {})[int(index or 0)] = nets.get(wire, unrouted)
    connections = ", ".join(
        f".{port}({{{', '.join(bits[i] for i in sorted(bits, reverse=True))}}})"
        for port, bits in ports.items()
    )
    return f"wire [15:0] {name}_unused;\nSB_SPRAM256KA {name} ({connections});\n"


def split_ports(netlist: str) -> str:
    """Declares the ports after the header, and gives each two-way pin an input, an output and an enable."""
    header = re.search(r"^module chip \((.*)\);$", netlist, re.MULTILINE)
    if not header:
        sys.exit("repair_netlist: no `module chip` in the netlist")
    ports: list[tuple[str, str]] = []
    for direction, pin in (port.split() for port in header[1].split(", ")):
        if direction == "inout":
            ports += [("input", pin), ("output", f"{pin}_out"), ("output", f"{pin}_enable")]
        else:
            ports.append((direction, pin))
    names = ", ".join(pin for _, pin in ports)
    declarations = "".join(f"{direction} {pin};\n" for direction, pin in ports)
    netlist = netlist.replace(header[0], f"module chip ({names});\n{declarations}")
    return re.sub(
        r"assign (pin_\d+) = (\S+) \? (\S+) : 1'bz;", r"assign \1_enable = \2, \1_out = \3;", netlist
    )


def main(asc_path: str, netlist_path: str) -> None:
    chip = icebox.iceconfig()
    chip.read_file(asc_path)
    with open(netlist_path, encoding="utf-8") as file:
        netlist = file.read()
    nets = nets_by_wire(netlist)
    sprams = "".join(
        spram_instance(f"spram_{place[2]}", wires, nets)
        for place, wires in icebox.spram_db["5k"].items()
        if is_enabled(chip, wires["SPRAM_EN"])
    )
    print(split_ports(netlist).replace("endmodule", sprams + "endmodule"))


if __name__ == "__main__":
    main(*sys.argv[1:])
