/* A driver for ive_chip, in C99. It allocates nothing, keeps no state, and reaches the chip only
 * through the two functions that you give it. One copy serves chips of any configuration.
 *
 * To answer a batch: load the images of `ive export` into the cores' memories, call ive_start with
 * the IVE_JOB of its job.h, call ive_wait, and read the responses back for `ive import`. */
#ifndef IVE_DRIVER_H
#define IVE_DRIVER_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Access to the 32-bit registers, by byte offset. A write must reach the chip before the next
 * access, and after all earlier writes to the cores' memories. */
struct ive_chip {
    uint32_t (*read)(void *context, uint32_t offset);
    void (*write)(void *context, uint32_t offset, uint32_t value);
    void *context;
};

/* A program that lies in every core's memory, and the chip that it was compiled for. */
struct ive_job {
    uint32_t version, lanes, cores, registers, terms;
    uint64_t program_address;
    uint32_t program_length, memory_rows;
};

/* How a run ended. The cause is zero, or one of the IVE_FAULT_* of ive_registers.h. */
struct ive_outcome {
    uint32_t cause, core, instruction;
    uint64_t cycles;
};

enum ive_status {
    IVE_OK = 0,
    IVE_BUSY,         /* A run is going on. */
    IVE_NOT_STARTED,  /* No run has ended since the last ive_wait. */
    IVE_WRONG_CHIP,   /* The chip is not the job's, or lacks the setting. */
    IVE_BAD_ARGUMENT, /* No such core or bit, or a misaligned address. */
    IVE_FAULTED       /* The run stopped early; the outcome says why. */
};

/* Adds `base`, a multiple of 4096, to all of one core's addresses. */
enum ive_status ive_set_base(const struct ive_chip *chip, uint32_t core, uint64_t base);

/* Sets AxPROT from the IVE_PROTECTION_* bits. */
enum ive_status ive_set_protection(const struct ive_chip *chip, uint32_t bits);

/* Starts a run, with its interrupt enabled. */
enum ive_status ive_start(const struct ive_chip *chip, const struct ive_job *job);

/* Reads the status up to `polls` times. If the run has ended, it fills `outcome` and clears the
 * interrupt. An interrupt handler calls it with one poll. */
enum ive_status ive_wait(const struct ive_chip *chip, uint32_t polls, struct ive_outcome *outcome);

/* Asks the run to stop. Call ive_wait next, since open bursts must still end. */
void ive_abort(const struct ive_chip *chip);

/* A 48-bit counter, such as IVE_REG_CORE_NTT_CYCLES(0). It may be read during a run. */
uint64_t ive_counter(const struct ive_chip *chip, uint32_t offset);

#ifdef __cplusplus
}
#endif

#endif
