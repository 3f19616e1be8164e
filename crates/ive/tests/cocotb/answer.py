"""Runs an export on the chip under cocotbext-axi's bus models, by its manifest alone.

All cores share one memory, each at its own base, and every channel stalls at random. The current
folder holds `rtl` from gen-rtl and `job` from `ive export`, and `job` gets binary dumps.
"""

import json
import logging
import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiBus, AxiLiteBus, AxiLiteMaster, AxiRam
from cocotbext.axi.sparse_memory import SparseMemory

NON_SECURE = 2


def base(core):
    return 0x1_0000_3000 + core * 0x4_0100_1000


def stalls(seed):
    draw = random.Random(seed)
    while True:
        yield draw.random() < 0.2


async def watch_protection(chip, seen):
    while True:
        await RisingEdge(chip.m_axi_0_awvalid)
        seen.add(int(chip.m_axi_0_awprot.value))


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def answer(chip):
    job = json.loads(Path("job/manifest.json").read_text())
    registers = json.loads(Path("rtl/manifest.json").read_text())["registers"]
    logging.getLogger("cocotb.ive_chip").setLevel(logging.WARNING)

    chip.reset.value = 1
    Clock(chip.clock, 2, unit="ns").start()
    await ClockCycles(chip.clock, 2)
    host = AxiLiteMaster(AxiLiteBus.from_prefix(chip, "s_axil"), chip.clock, chip.reset)
    memory = SparseMemory(2**48)
    for image in job["load"]:
        core = image["core"]
        ram = AxiRam(AxiBus.from_prefix(chip, f"m_axi_{core}"), chip.clock, chip.reset, mem=memory)
        reads, writes = ram.read_if, ram.write_if
        channels = [reads.ar_channel, reads.r_channel]
        channels += [writes.aw_channel, writes.w_channel, writes.b_channel]
        for index, channel in enumerate(channels):
            channel.set_pause_generator(stalls(10 * core + index))
        memory.write(base(core) + image["address"], Path("job", image["binary"]).read_bytes())
    await ClockCycles(chip.clock, 2)
    chip.reset.value = 0
    await ClockCycles(chip.clock, 2)

    for register in job["check"]:
        assert await host.read_dword(register["address"]) == register["value"], register
    for core in range(len(job["load"])):
        low = registers["core_0"]["base_low"] + core * registers["core_stride"]
        await host.write_qword(low, base(core))
    protection = next(r for r in registers["chip"] if r["name"] == "PROTECTION")
    await host.write_dword(protection["address"], NON_SECURE)
    seen = set()
    cocotb.start_soon(watch_protection(chip, seen))
    for register in job["write"]:
        await host.write_dword(register["address"], register["value"])

    await RisingEdge(chip.irq)
    for register in job["done"]:
        assert await host.read_dword(register["address"]) == register["value"], register
    assert seen == {NON_SECURE}
    for dump in job["dump"]:
        contents = memory.read(base(dump["core"]) + dump["address"], dump["bytes"])
        Path("job", dump["binary"]).write_bytes(contents)


if __name__ == "__main__":
    runner = get_runner("icarus")
    sources = [Path("rtl", name) for name in Path("rtl/files.f").read_text().split()]
    runner.build(sources=sources, hdl_toplevel="ive_chip", timescale=("1ns", "1ps"))
    results = runner.test(test_module="answer", hdl_toplevel="ive_chip", test_dir=Path.cwd())
    sys.exit(0 if get_results(results) == (1, 0) else 1)
