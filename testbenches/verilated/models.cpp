// The C interface of the linked models. They live in the default context of the runtime that the
// `verilated` crate compiles, so that crate's settings are theirs.

#include "verilated.h"

// Verilator 5 needs its thread pool even for one thread. The crate is older, and leaves it out.
#include "verilated_threads.cpp"

// The crate's runtime asks the program for the time, of which the models have no notion.
double sc_time_stamp() { return 0; }

#define PORT(member) *ports++ = &model->member;
#define MODEL(top, PORTS)                                            \
    extern "C" V##top* top##_new(int seed, void** ports) {           \
        Verilated::randSeed(seed);                                   \
        V##top* const model = new V##top;                            \
        PORTS                                                        \
        return model;                                                \
    }                                                                \
    extern "C" void top##_eval(V##top* model) { model->eval(); }     \
    extern "C" void top##_delete(V##top* model) { delete model; }

// Each model's sources, and then its MODEL.
#include "models.inc"
