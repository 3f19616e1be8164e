#include "ive_driver.h"

#include "ive_registers.h"

static uint32_t get(const struct ive_chip *chip, uint32_t offset) {
    return chip->read(chip->context, offset);
}

static void put(const struct ive_chip *chip, uint32_t offset, uint32_t value) {
    chip->write(chip->context, offset, value);
}

static int is_address(uint64_t address, uint32_t alignment) {
    return address % alignment == 0 && address >> 48 == 0;
}

/* The chip ignores settings during a run, and earlier revisions lack some. */
static enum ive_status takes_settings(const struct ive_chip *chip, uint32_t revision) {
    if (get(chip, IVE_REG_IDENTITY) != IVE_IDENTITY_VALUE || get(chip, IVE_REG_REVISION) < revision)
        return IVE_WRONG_CHIP;
    return get(chip, IVE_REG_STATUS) & IVE_STATUS_BUSY ? IVE_BUSY : IVE_OK;
}

enum ive_status ive_set_base(const struct ive_chip *chip, uint32_t core, uint64_t base) {
    const enum ive_status status = takes_settings(chip, 1);
    if (status != IVE_OK) return status;
    if (core >= get(chip, IVE_REG_CORES) || !is_address(base, 4096)) return IVE_BAD_ARGUMENT;
    put(chip, IVE_REG_CORE_BASE_LOW(core), (uint32_t)base);
    put(chip, IVE_REG_CORE_BASE_HIGH(core), (uint32_t)(base >> 32));
    return IVE_OK;
}

enum ive_status ive_set_protection(const struct ive_chip *chip, uint32_t bits) {
    const uint32_t known =
        IVE_PROTECTION_PRIVILEGED | IVE_PROTECTION_NON_SECURE | IVE_PROTECTION_MARK_FETCHES;
    const enum ive_status status = takes_settings(chip, 1);
    if (status != IVE_OK) return status;
    if (bits & ~known) return IVE_BAD_ARGUMENT;
    put(chip, IVE_REG_PROTECTION, bits);
    return IVE_OK;
}

enum ive_status ive_start(const struct ive_chip *chip, const struct ive_job *job) {
    const enum ive_status status = takes_settings(chip, 0);
    if (status != IVE_OK) return status;
    if (get(chip, IVE_REG_VERSION) != job->version || get(chip, IVE_REG_LANES) != job->lanes ||
        get(chip, IVE_REG_CORES) != job->cores || get(chip, IVE_REG_REGISTERS) != job->registers ||
        get(chip, IVE_REG_TERMS) != job->terms)
        return IVE_WRONG_CHIP;
    if (!is_address(job->program_address, 256)) return IVE_BAD_ARGUMENT;
    put(chip, IVE_REG_PROGRAM_LOW, (uint32_t)job->program_address);
    put(chip, IVE_REG_PROGRAM_HIGH, (uint32_t)(job->program_address >> 32));
    put(chip, IVE_REG_PROGRAM_LENGTH, job->program_length);
    put(chip, IVE_REG_MEMORY_ROWS, job->memory_rows);
    put(chip, IVE_REG_INTERRUPT_ENABLE, 1);
    put(chip, IVE_REG_CONTROL, IVE_CONTROL_START);
    return IVE_OK;
}

enum ive_status ive_wait(const struct ive_chip *chip, uint32_t polls, struct ive_outcome *outcome) {
    uint32_t status = IVE_STATUS_BUSY;
    for (; polls > 0 && status & IVE_STATUS_BUSY; polls--) status = get(chip, IVE_REG_STATUS);
    if (status & IVE_STATUS_BUSY) return IVE_BUSY;
    if (!(status & IVE_STATUS_DONE)) return IVE_NOT_STARTED;
    outcome->cause = get(chip, IVE_REG_FAULT_CAUSE);
    outcome->core = get(chip, IVE_REG_FAULT_CORE);
    outcome->instruction = get(chip, IVE_REG_FAULT_PC);
    outcome->cycles = ive_counter(chip, IVE_REG_CYCLES_LOW);
    put(chip, IVE_REG_STATUS, IVE_STATUS_DONE);
    return outcome->cause ? IVE_FAULTED : IVE_OK;
}

void ive_abort(const struct ive_chip *chip) { put(chip, IVE_REG_CONTROL, IVE_CONTROL_ABORT); }

uint64_t ive_counter(const struct ive_chip *chip, uint32_t offset) {
    uint32_t low, high;
    /* The low word may carry between the two reads. */
    do {
        high = get(chip, offset + 4);
        low = get(chip, offset);
    } while (get(chip, offset + 4) != high);
    return (uint64_t)high << 32 | low;
}
