// The C interface of every model. `ports.inc` has one PORT(member) for each port, in list order.

#include "Vmodel.h"

#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

#if VM_COVERAGE
#include "verilated_cov.h"
#endif

#define EXPORT extern "C" __attribute__((visibility("default")))

// The new context becomes this thread's, so the blocks that the first evaluation makes share it.
EXPORT Vmodel* ive_model_new(int seed, void** ports) {
    VerilatedContext* const context = new VerilatedContext;
    context->threads(IVE_THREADS);
    context->randReset(2);
    context->randSeed(seed);
    context->traceEverOn(VM_TRACE);
    Vmodel* const model = new Vmodel{context};
#define PORT(member) *ports++ = &model->member;
#include "ports.inc"
    return model;
}

EXPORT void ive_model_eval(Vmodel* model) {
    Verilated::threadContextp(model->contextp());
    model->eval();
}

#if VM_TRACE
EXPORT VerilatedVcdC* ive_vcd_open(Vmodel* model, const char* path) {
    Verilated::threadContextp(model->contextp());
    VerilatedVcdC* const vcd = new VerilatedVcdC;
    model->trace(vcd, 99);
    vcd->open(path);
    return vcd;
}

EXPORT void ive_vcd_dump(VerilatedVcdC* vcd, uint64_t time_ps) { vcd->dump(time_ps); }

EXPORT void ive_vcd_close(VerilatedVcdC* vcd) { delete vcd; }
#endif

#if VM_COVERAGE
EXPORT void ive_model_cover(Vmodel* model, const char* path) {
    model->contextp()->coveragep()->write(path);
}
#endif

EXPORT void ive_model_delete(Vmodel* model) {
    VerilatedContext* const context = model->contextp();
    Verilated::threadContextp(context);
    model->final();
    delete model;
    delete context;
    Verilated::threadContextp(Verilated::defaultContextp());
}
