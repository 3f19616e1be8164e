// Generated from RustHDL. Change the Rust, not this file.
/* Byte offsets of the 32-bit registers on ive_chip's AXI4-Lite port. */
#ifndef IVE_REGISTERS_H
#define IVE_REGISTERS_H

/* Read only. Always 0x00455649, "IVE" in little-endian ASCII. */
#define IVE_REG_IDENTITY 0x0u

/* Read only. The version of the instruction set and of this map. */
#define IVE_REG_VERSION 0x4u

/* Read only. Lanes. */
#define IVE_REG_LANES 0x8u

/* Read only. Cores. */
#define IVE_REG_CORES 0xcu

/* Read only. Registers in each core's register file. */
#define IVE_REG_REGISTERS 0x10u

/* Read only. Terms in a step of `gemm`: 2 with Winograd's array, and otherwise 1. */
#define IVE_REG_TERMS 0x14u

/* Read only. Additions to this map, which leave earlier drivers working. `PROTECTION` and `BASE` need 1. */
#define IVE_REG_REVISION 0x18u

/* Read and write. Write bit 0 to start a run, or bit 1 to abort one. Reads as zero. */
#define IVE_REG_CONTROL 0x20u

/* Read and write. Bit 0: busy. Bit 1: done; write 1 to clear it. Bit 2: the last run faulted. */
#define IVE_REG_STATUS 0x24u

/* Read and write. Bit 0: drive `irq` while done is set. */
#define IVE_REG_INTERRUPT_ENABLE 0x28u

/* Read and write. AxPROT. Bit 0: privileged. Bit 1: non-secure. Bit 2: mark fetches as instruction accesses. */
#define IVE_REG_PROTECTION 0x2cu

/* Read and write. The program's byte address in each core's memory, a multiple of 256: bits 0 to 31. */
#define IVE_REG_PROGRAM_LOW 0x30u

/* Read and write. Bits 32 to 47 of that address. */
#define IVE_REG_PROGRAM_HIGH 0x34u

/* Read and write. Instructions in the program. */
#define IVE_REG_PROGRAM_LENGTH 0x38u

/* Read and write. Rows of each core's memory, from address 0, that loads and stores may reach. */
#define IVE_REG_MEMORY_ROWS 0x3cu

/* Read only. 0 none, 1 illegal instruction, 2 address out of range, 3 bus error, 4 aborted, 5 misaligned, 6 store over the program. */
#define IVE_REG_FAULT_CAUSE 0x40u

/* Read only. The core that faulted first; the lowest, if several did at once. */
#define IVE_REG_FAULT_CORE 0x44u

/* Read only. The index of the instruction that faulted. */
#define IVE_REG_FAULT_PC 0x48u

/* Read only. Cycles of the current or last run: bits 0 to 31. */
#define IVE_REG_CYCLES_LOW 0x50u

/* Read only. Bits 32 to 47 of that count. */
#define IVE_REG_CYCLES_HIGH 0x54u

/* What this chip's registers read as. */
#define IVE_IDENTITY_VALUE 0x455649u
#define IVE_VERSION_VALUE 0x1u
#define IVE_LANES_VALUE 0x40u
#define IVE_CORES_VALUE 0x20u
#define IVE_REGISTERS_VALUE 0x24u
#define IVE_TERMS_VALUE 0x1u

/* Bits of CONTROL and STATUS. */
#define IVE_CONTROL_START 0x1u
#define IVE_CONTROL_ABORT 0x2u
#define IVE_STATUS_BUSY 0x1u
#define IVE_STATUS_DONE 0x2u
#define IVE_STATUS_FAULTED 0x4u

/* Bits of PROTECTION. */
#define IVE_PROTECTION_PRIVILEGED 0x1u
#define IVE_PROTECTION_NON_SECURE 0x2u
#define IVE_PROTECTION_MARK_FETCHES 0x4u

/* Values of FAULT_CAUSE. */
#define IVE_FAULT_ILLEGAL_INSTRUCTION 0x1u
#define IVE_FAULT_ADDRESS_OUT_OF_RANGE 0x2u
#define IVE_FAULT_BUS_ERROR 0x3u
#define IVE_FAULT_ABORTED 0x4u
#define IVE_FAULT_MISALIGNED 0x5u
#define IVE_FAULT_STORE_OVER_PROGRAM 0x6u

/* Each core's registers. A counter has 48 bits, and its high word follows its low one. */
#define IVE_REG_CORE_NTT_CYCLES(core) (0x2000u + 0x80u * (core))
#define IVE_REG_CORE_GEMM_CYCLES(core) (0x2008u + 0x80u * (core))
#define IVE_REG_CORE_ICRTU_CYCLES(core) (0x2010u + 0x80u * (core))
#define IVE_REG_CORE_EWU_CYCLES(core) (0x2018u + 0x80u * (core))
#define IVE_REG_CORE_AUTOU_CYCLES(core) (0x2020u + 0x80u * (core))
#define IVE_REG_CORE_NOC_CYCLES(core) (0x2028u + 0x80u * (core))
#define IVE_REG_CORE_READ_BEATS(core) (0x2030u + 0x80u * (core))
#define IVE_REG_CORE_WRITE_BEATS(core) (0x2038u + 0x80u * (core))
#define IVE_REG_CORE_LOAD_HEAD(core) (0x2040u + 0x80u * (core))
#define IVE_REG_CORE_STORE_HEAD(core) (0x2044u + 0x80u * (core))
#define IVE_REG_CORE_NTT_HEAD(core) (0x2048u + 0x80u * (core))
#define IVE_REG_CORE_ICRT_HEAD(core) (0x204cu + 0x80u * (core))
#define IVE_REG_CORE_EWU_HEAD(core) (0x2050u + 0x80u * (core))
#define IVE_REG_CORE_MOVE_HEAD(core) (0x2054u + 0x80u * (core))
#define IVE_REG_CORE_PC(core) (0x2058u + 0x80u * (core))
#define IVE_REG_CORE_BASE_LOW(core) (0x2060u + 0x80u * (core))
#define IVE_REG_CORE_BASE_HIGH(core) (0x2064u + 0x80u * (core))

#endif
