// What the `verilated` crate's runtime lacks.

// Verilator 5 needs its thread pool even for one thread. The crate is older, and leaves it out.
#include "verilated_threads.cpp"

// The runtime asks the program for the time, of which the models have no notion.
double sc_time_stamp() { return 0; }
