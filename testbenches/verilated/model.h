// The C interface of a linked model. It lives in the default context of the runtime that the
// `verilated` crate compiles, so that crate's settings apply to it.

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
