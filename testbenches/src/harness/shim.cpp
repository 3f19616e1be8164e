// The C interface of every model. `ports.inc` has one PORT(member) for each port, in list order.

#include "Vmodel.h"

#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

// The program's runtime has no coverage, so a model that needs it brings its own.
#if VM_COVERAGE
#include "verilated_cov.cpp"
#endif

#define EXPORT extern "C" __attribute__((visibility("default")))

// The new context becomes this thread's, so the `verilated` crate's settings apply to it.
EXPORT VerilatedContext* ive_context_new(int seed) {
    VerilatedContext* const context = new VerilatedContext;
    context->threads(1);
    context->randSeed(seed);
    return context;
}

EXPORT Vmodel* ive_model_new(VerilatedContext* context, void** ports) {
    Vmodel* const model = new Vmodel{context};
#define PORT(member) *ports++ = &model->member;
#include "ports.inc"
    return model;
}

EXPORT void ive_model_eval(Vmodel* model) { model->eval(); }

#if VM_TRACE
EXPORT void ive_model_trace(Vmodel* model, VerilatedVcdC* vcd) { model->trace(vcd, 99); }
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
